declare module "virtual:sandbox-runtime" {
  const script: string;
  export default script;
}

declare module "babel-preset-solid" {
  const preset: import("@babel/core").PluginTarget;
  export default preset;
}
