import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import solid from "vite-plugin-solid";
import { declarations } from "./build/declarations.ts";
import { manual } from "./build/manual.ts";
import { sandboxRuntime } from "./build/sandbox-runtime.ts";

// Solid's JSX compilers are written for Node. These two stand in for all that they need from there.
const define = { "process.env.BABEL_TYPES_8_BREAKING": "false" };
const alias = { assert: fileURLToPath(new URL("build/assert.cjs", import.meta.url)) };
// Solid 2's Babel plugin asks for this only to compile TSRX, which the editor does not offer.
const external = ["@tsrx/core"];

export default defineConfig({
  base: "./",
  // A hot update would run a demo's new code beside its old text, so changes reload the page.
  plugins: [solid({ hot: false }), sandboxRuntime(), declarations(), manual()],
  worker: { format: "es", plugins: () => [declarations()] },
  define,
  resolve: { alias, dedupe: ["solid-js"] },
  optimizeDeps: {
    // Vite's scan does not enter a worker, and to find this later would reload the page mid-edit.
    include: ["typescript"],
    rolldownOptions: { external, transform: { define } },
  },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  // Babel and TypeScript are large chunks, which only a visitor who edits will load.
  build: {
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { external },
  },
});
