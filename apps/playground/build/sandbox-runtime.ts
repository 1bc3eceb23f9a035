import { fileURLToPath } from "node:url";
import { build, type Plugin, type Rolldown } from "vite";
import solid from "vite-plugin-solid";

const ID = "virtual:sandbox-runtime";
const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Provides the sandbox's whole script (Solid, the packages and the kit) as a string. A frame with
 * no origin can fetch modules only from a host that sends CORS headers, so it fetches nothing.
 */
export function sandboxRuntime(): Plugin {
  return {
    name: "sandbox-runtime",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return;
      // A library build with no `watch` gives one output a format.
      const [result] = (await build({
        root,
        configFile: false,
        logLevel: "warn",
        plugins: [solid({ hot: false })],
        resolve: { dedupe: ["solid-js"] },
        build: {
          write: false,
          lib: { entry: "src/sandbox/runtime.ts", formats: ["iife"], name: "sandbox" },
        },
      })) as [Rolldown.RolldownOutput];
      const [script] = result.output;
      for (const file of script.moduleIds) {
        if (!file.startsWith("\0")) this.addWatchFile(file.replace(/\?.*/, ""));
      }
      return `export default ${JSON.stringify(script.code)};`;
    },
  };
}
