import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const plugins = { solid1: "vite-plugin-solid", solid2: "@solidjs/vite-plugin" };
type Solid = keyof typeof plugins | "solid1-oldest";

/** Bundles the pages and the built packages as an app would, into `dist/SOLID-SIDE-MODE.js`. */
async function bundle(solid: Solid, side: "server" | "browser", mode: string) {
  const major = solid === "solid1-oldest" ? "solid1" : solid;
  // A package can depend on one Solid alone, so each major and its plugin come from core's.
  const root = path(`../../../packages/core/${solid}/`);
  const plugin = await import(pathToFileURL(createRequire(root).resolve(plugins[major])).href);
  const onServer = side === "server";
  const conditions = [major, onServer ? "node" : "browser", mode];
  const entry = path(`../src/${side}.ts`);
  const fileName = `${solid}-${side}-${mode}.js`;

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
  for (const solid of ["solid1", "solid1-oldest", "solid2"] as const) {
    await bundle(solid, "server", "development");
    await bundle(solid, "browser", "development");
  }
  // Solid 2's production build renames the fields of its owners.
  await bundle("solid2", "server", "production");
  await bundle("solid2", "browser", "production");
}
