import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin, type Rolldown } from "vite";
import { SOLID } from "../../../config/project.ts";
import { MODULES, type Major } from "../src/solid.ts";
import { SITE, solidFolder } from "./folders.ts";
import { exportDefault, virtualModule } from "./virtual-module.ts";

const ENTRY = join(SITE, "src/sandbox/runtime.ts");

/** Every module that a demo may import, by name. */
function modules(major: Major): Plugin {
  return virtualModule("sandbox-modules", async (_, context) => {
    const lines = MODULES[major].map(async (name, index) => {
      const resolved = await context.resolve(name, ENTRY);
      if (!resolved) throw new Error(`The sandbox's module ${name} is not installed or not built.`);
      return `import * as m${index} from ${JSON.stringify(resolved.id)}; all["${name}"] = m${index};`;
    });
    return `const all = {}; ${(await Promise.all(lines)).join("\n")} export default all;`;
  });
}

async function bundle(major: Major): Promise<Rolldown.OutputChunk> {
  const root = solidFolder(major);
  const compiler = createRequire(`${root}/`).resolve(SOLID[major].plugin);
  const { default: solid } = await import(pathToFileURL(compiler).href);
  // A library build with no `watch` gives one output a format.
  const [result] = (await build({
    root,
    configFile: false,
    logLevel: "warn",
    plugins: [solid({ dev: false }), modules(major)],
    // A library build leaves this for its user, and Redux reads it.
    define: { "process.env.NODE_ENV": '"production"' },
    resolve: {
      conditions: [major, "browser", "production"],
      dedupe: [...SOLID[major].runtime],
      alias: { "solid-js/web": SOLID[major].web },
    },
    build: { write: false, lib: { entry: ENTRY, formats: ["iife"], name: "sandbox" } },
  })) as [Rolldown.RolldownOutput];
  return result.output[0];
}

/**
 * Provides the sandbox's whole script for a major (Solid, the packages and the kit) as a string. A
 * frame with no origin can fetch modules only from a host that sends CORS headers, so it fetches
 * nothing.
 */
export function sandboxRuntime(): Plugin {
  return virtualModule("sandbox-runtime", async (major, context) => {
    const script = await bundle(major as Major);
    for (const file of script.moduleIds) {
      if (!file.startsWith("\0")) context.addWatchFile(file.replace(/\?.*/, ""));
    }
    return exportDefault(script.code);
  });
}
