declare module "virtual:sandbox-runtime/*" {
  const script: string;
  export default script;
}

declare module "virtual:sandbox-modules" {
  const byName: Record<string, Record<string, unknown>>;
  export default byName;
}

declare module "virtual:declarations/*" {
  const byPath: Record<string, string>;
  export default byPath;
}

declare module "virtual:manual" {
  const pages: import("./manual/page.ts").ManualPage[];
  export default pages;
}

declare module "babel-preset-solid" {
  const preset: import("@babel/core").PluginTarget;
  export default preset;
}

declare module "@solidjs/babel-plugin" {
  const plugin: import("@babel/core").PluginTarget;
  export default plugin;
}
