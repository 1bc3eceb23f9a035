import type { Files } from "../sandbox/protocol.ts";

/** A piece of a Solid 1 source, and what Solid 2 has in its place. */
export type Edit = [before: string, after: string];

export interface Difference {
  file: string;
  before: string;
  after: string;
}

const MOVED_MODULES: Edit[] = [
  ['from "solid-js/store"', 'from "solid-js"'],
  ['from "solid-js/web"', 'from "@solidjs/web"'],
];

/** The files as Solid 2 needs them. An edit that no longer fits its file throws. */
export function portToSolid2(
  files: Files,
  editsOf: (file: string) => Edit[] = () => [],
): { files: Files; differences: Difference[] } {
  const ported: Files = {};
  const differences: Difference[] = [];
  for (const [file, source] of Object.entries(files)) {
    let text = source;
    const apply = ([before, after]: Edit): void => {
      if (!text.includes(before))
        throw new Error(`${file} has no "${before}" to edit for Solid 2.`);
      text = text.replaceAll(before, () => after);
      differences.push({ file, before, after });
    };
    editsOf(file).forEach(apply);
    MOVED_MODULES.filter(([before]) => text.includes(before)).forEach(apply);
    ported[file] = text;
  }
  return { files: ported, differences };
}
