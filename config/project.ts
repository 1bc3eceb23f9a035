import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "./command.ts";
import { ROOT, type Major } from "./workspace.ts";
import { writeFiles } from "./write-files.ts";

export const SOLID = {
  solid1: {
    runtime: ["solid-js"],
    web: "solid-js/web",
    jsx: "solid-js",
    plugin: "vite-plugin-solid",
  },
  solid2: {
    runtime: ["solid-js", "@solidjs/web"],
    web: "@solidjs/web",
    jsx: "@solidjs/web",
    plugin: "@solidjs/vite-plugin",
  },
} as const;

/** A user's project, outside the checkout. */
export interface Project {
  folder: string;
  major: Major;
}

function besideAdapter(major: Major, name: string): string {
  return realpathSync(join(ROOT, "packages/core", major, "node_modules", name));
}

/**
 * Makes a project and has npm install the tarballs in it. Solid is linked from the workspace, so
 * that no network is needed, and npm still checks it against the peer range.
 */
export async function createProject({ folder, major }: Project, tarballs: string[]): Promise<void> {
  writeFiles(folder, { "package.json": JSON.stringify({ private: true, type: "module" }) });
  await run(folder, [
    "npm",
    "install",
    "--offline",
    "--ignore-scripts",
    "--no-audit",
    "--install-links=false",
    `--cache=${join(folder, ".npm")}`,
    ...tarballs,
    ...SOLID[major].runtime.map((name) => besideAdapter(major, name)),
  ]);
}

/** What an example in the docs may import, beside Solid, its Vite plugin and the packages. */
const LIBRARIES = ["@types/node", "redux-saga", "vite"];

/** Links Solid's compiler and the libraries above into the project. */
export function addTools({ folder, major }: Project): void {
  const link = (name: string, target: string): void => {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  };
  link(SOLID[major].plugin, besideAdapter(major, SOLID[major].plugin));
  for (const name of LIBRARIES) link(name, realpathSync(join(ROOT, "node_modules", name)));
}
