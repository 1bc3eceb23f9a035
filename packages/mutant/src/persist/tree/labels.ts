import { ESCAPE, fieldOf, idOf, isFields } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** The names that rows are commonly told apart by, where they have no `id`. */
const ID_NAMES = /^(_id|uuid|guid|uid|key)$/i;

/** How many of a row's fields are tried as its label, each at the cost of a pass over the list. */
const MAX_TRIED = 6;

/** The field that tells the rows of one list apart best, where they have no `id`. */
export interface Labels {
  path: string[];
  /** Whether it is an id by another name, so that a row with another value is another row. */
  isId: boolean;
  /** How many rows have each value. */
  counts: Map<Label, number>;
}

type Label = string | number;

/** A date, a link or the like names no row, so only a plain string or a number counts. */
export function labelAt(row: Tree | undefined, path: readonly string[]): Label | undefined {
  const value = isFields(row) ? path.reduce<Tree | undefined>(fieldOf, row) : undefined;
  const isPlainText = typeof value === "string" && value[0] !== ESCAPE;
  return isPlainText || typeof value === "number" ? value : undefined;
}

/** The paths of a row's fields, and of the fields of the objects in it. */
function pathsIn(row: Tree, depth = 2): string[][] {
  if (!isFields(row) || !depth) return [[]];
  return Object.entries(row).flatMap(([key, part]) =>
    pathsIn(part, depth - 1).map((path) => [key, ...path]),
  );
}

const isIdPath = (path: string[]): boolean => ID_NAMES.test(path.at(-1)!);

/** Picks the field of `sample` with the most different values in `list`: an id first, then a string. */
export function chooseLabels(list: Tree[], sample: Tree): Labels | undefined {
  const rankOf = (path: string[]): number =>
    isIdPath(path) && path.length === 1 ? 0 : typeof labelAt(sample, path) === "string" ? 1 : 2;
  const paths = pathsIn(sample)
    .filter((path) => labelAt(sample, path) !== undefined)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const rows = list.filter(isRowWithoutId);
  let best: Labels | undefined;
  for (const path of paths.slice(0, MAX_TRIED)) {
    const counts = new Map<Label, number>();
    for (const row of rows) {
      const label = labelAt(row, path);
      if (label !== undefined) counts.set(label, (counts.get(label) ?? 0) + 1);
    }
    if (!best || counts.size > best.counts.size) best = { path, isId: isIdPath(path), counts };
    if (counts.size === rows.length) break;
  }
  return best;
}

export const isRowWithoutId = (item: Tree | undefined): boolean =>
  isFields(item) && idOf(item) === undefined;
