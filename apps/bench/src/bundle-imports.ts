// Bundles one import at a time, as Vite would for a browser on Solid 1, for size-limit to weigh.
import { readFileSync } from "node:fs";
import { build } from "vite";
import type { Plugin } from "vite";

interface Budget {
  name: string;
  path: string;
}

/** Solid stays outside, but for its `isServer`, which lets the bundler drop the server's code. */
const importing = (source: string): Plugin => ({
  name: "one-import",
  enforce: "pre",
  resolveId(id, importer) {
    if (id.endsWith("one-import")) return `${import.meta.dirname}/one-import.js`;
    if (id === "solid-js/web" && importer !== "\0web") return "\0web";
    return id.startsWith("solid-js") ? { id, external: true, moduleSideEffects: false } : null;
  },
  load(id) {
    if (id === "\0web") return 'export * from "solid-js/web"; export const isServer = false;';
    return id.endsWith("one-import.js") ? source : null;
  },
});

for (const { name, path } of JSON.parse(readFileSync(".size-limit.json", "utf8")) as Budget[]) {
  const [, exported, from] = /^(\w+) from (\S+)/.exec(name)!;
  await build({
    logLevel: "warn",
    plugins: [importing(`export { ${exported} } from "${from}";`)],
    build: {
      outDir: "dist",
      emptyOutDir: false,
      target: "es2022",
      modulePreload: false,
      rolldownOptions: {
        input: "one-import",
        preserveEntrySignatures: "strict",
        output: { entryFileNames: path.replace("dist/", "") },
      },
    },
  });
}
