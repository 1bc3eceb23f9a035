import type { Files } from "../sandbox/protocol.ts";
import { PACKAGES, type Major } from "../solid.ts";

/** A piece of a source, and what the other major has in its place. */
export type Edit = [before: string, after: string];

export interface Difference {
  file: string;
  before: string;
  after: string;
}

/** The imports that change on the way to each major. */
const MOVED_MODULES: Record<Major, Edit[]> = {
  solid1: [
    ['from "@solidjs/web"', 'from "solid-js/web"'],
    ...PACKAGES.map((name): Edit => [`"${name}/solid2"`, `"${name}"`]),
  ],
  solid2: [
    ['from "solid-js/store"', 'from "solid-js"'],
    ['from "solid-js/web"', 'from "@solidjs/web"'],
  ],
};

/** Files that were written for `major`, on both. An edit that no longer fits its file throws. */
export function port(
  files: Files,
  major: Major,
  editsOf: (file: string) => Edit[] = () => [],
): { major: Major; files: Record<Major, Files>; differences: Difference[] } {
  const other = major === "solid1" ? "solid2" : "solid1";
  const ported: Files = {};
  const differences: Difference[] = [];
  for (const [file, source] of Object.entries(files)) {
    let text = source;
    const apply = ([before, after]: Edit): void => {
      if (!text.includes(before)) throw new Error(`${file} has no "${before}" to edit.`);
      text = text.replaceAll(before, () => after);
      differences.push({ file, before, after });
    };
    editsOf(file).forEach(apply);
    MOVED_MODULES[other].filter(([before]) => text.includes(before)).forEach(apply);
    ported[file] = text;
  }
  return { major, files: { solid1: files, solid2: files, [other]: ported }, differences };
}
