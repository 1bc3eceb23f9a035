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
  /** Whether it has the oldest version of the major that the peer range allows. */
  oldest?: boolean;
}

function besideAdapter({ major, oldest }: Project, name: string): string {
  const solid = oldest ? `${major}-oldest` : major;
  return realpathSync(join(ROOT, "packages/core", solid, "node_modules", name));
}

/**
 * Makes a project and has npm install the tarballs in it. Solid is linked from the workspace, so
 * that no network is needed, and npm still checks it against the peer range.
 */
export async function createProject(project: Project, tarballs: string[]): Promise<void> {
  const { folder, major } = project;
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
    ...SOLID[major].runtime.map((name) => besideAdapter(project, name)),
  ]);
}

/** What an example in the docs may import, beside Solid, its Vite plugin and the packages. */
const LIBRARIES = [
  "@solid-primitives/storage",
  "@types/node",
  "@reduxjs/toolkit",
  "redux-saga",
  "redux-thunk",
  "vite",
  "vitest",
  "jsdom",
  "@solidjs/router",
];

/** Links Solid's compiler, its testing library and the libraries above into the project. */
export function addTools(project: Project): void {
  const { folder, major } = project;
  const link = (name: string, target: string): void => {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  };
  for (const name of [SOLID[major].plugin, "@solidjs/testing-library"]) {
    link(name, besideAdapter(project, name));
  }
  for (const name of LIBRARIES) link(name, realpathSync(join(ROOT, "node_modules", name)));
}
