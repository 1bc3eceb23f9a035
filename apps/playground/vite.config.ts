import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import solid from "vite-plugin-solid";
import { sandboxRuntime } from "./build/sandbox-runtime.ts";

// babel-preset-solid is written for Node. These two stand in for all that it needs from there.
const define = { "process.env.BABEL_TYPES_8_BREAKING": "false" };
const alias = { assert: fileURLToPath(new URL("build/assert.cjs", import.meta.url)) };

export default defineConfig({
  base: "./",
  // A hot update would run a demo's new code beside its old text, so changes reload the page.
  plugins: [solid({ hot: false }), sandboxRuntime()],
  define,
  resolve: { alias, dedupe: ["solid-js"] },
  optimizeDeps: { rolldownOptions: { transform: { define } } },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  // The compiler is one large chunk, which only a visitor who edits will load.
  build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
});
