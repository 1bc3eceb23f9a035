import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { ROOT } from "../../../config/workspace.ts";
import type { Files } from "../src/sandbox/protocol.ts";
import { MODULES, type Major } from "../src/solid.ts";
import { createService } from "../src/typing/service.ts";
import { SITE, solidFolder } from "./folders.ts";
import { exportDefault, virtualModule } from "./virtual-module.ts";

/** Maps the editor's paths, which have one flat `/node_modules`, to the workspace's files. */
function createLocator(major: Major): (path: string) => string | undefined {
  const shelves = new Set([solidFolder(major), SITE, ROOT].map((at) => join(at, "node_modules")));
  return (path) => {
    if (path.startsWith("/kit/")) return join(SITE, "src", path);
    const [, name, rest] = /^\/node_modules\/((?:@[^/]+\/)?[^/]+)\/(.+)/.exec(path) ?? [];
    if (!name || !rest) return undefined;
    const shelf = [...shelves].find((candidate) => existsSync(join(candidate, name)));
    if (!shelf) return undefined;
    // pnpm puts a package's own dependencies beside it.
    const folder = realpathSync(join(shelf, name));
    if (folder.includes("node_modules")) shelves.add(join(folder, name.replace(/[^/]+/g, "..")));
    return join(folder, rest);
  };
}

/** Each file that TypeScript reads for a program that imports all that the editor offers. */
export function collectDeclarations(major: Major): Files {
  const locate = createLocator(major);
  const found: Files = {};
  function read(path: string): string | undefined {
    const file = locate(path);
    if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    return (found[path] ??= readFileSync(file, "utf8"));
  }
  const imports = MODULES[major].map((name) => `import "${name}";`).join("");
  createService(major, read, () => ({ "/all.tsx": `${imports} <p />;` })).getProgram();
  return found;
}

/** Provides the declarations for a major, by path. */
export function declarations(): Plugin {
  return virtualModule("declarations", (major) =>
    exportDefault(collectDeclarations(major as Major)),
  );
}
