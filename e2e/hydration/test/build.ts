import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const plugins = { solid1: "vite-plugin-solid", solid2: "@solidjs/vite-plugin" };

/** Bundles the pages and the built packages as an app would, into `dist/MAJOR-SIDE-MODE.js`. */
async function bundle(major: keyof typeof plugins, side: "server" | "browser", mode: string) {
  // A package can depend on one Solid alone, so each major and its plugin come from core's.
  const root = path(`../../../packages/core/${major}/`);
  const plugin = await import(pathToFileURL(createRequire(root).resolve(plugins[major])).href);
  const onServer = side === "server";
  const conditions = [major, onServer ? "node" : "browser", mode];
  const entry = path(`../src/${side}.ts`);
  const fileName = `${major}-${side}-${mode}.js`;

  await build({
    root,
    mode,
    configFile: false,
    logLevel: "error",
    plugins: [plugin.default({ ssr: true, dev: mode === "development" })],
    resolve: {
      conditions,
      dedupe: ["solid-js", "@solidjs/web"],
      alias: { "#kit": path(`../src/kits/${major}.tsx`) },
    },
    ssr: { noExternal: true, resolve: { conditions } },
    build: {
      outDir: path("../dist"),
      emptyOutDir: false,
      minify: false,
      ssr: onServer && entry,
      lib: !onServer && { entry, name: "app", formats: ["iife"] },
      rolldownOptions: { output: { entryFileNames: fileName, codeSplitting: false } },
    },
  });
}

export default async function setup() {
  for (const major of ["solid1", "solid2"] as const) {
    await bundle(major, "server", "development");
    await bundle(major, "browser", "development");
  }
  // Solid 2's production build renames the fields of its owners.
  await bundle("solid2", "browser", "production");
}
