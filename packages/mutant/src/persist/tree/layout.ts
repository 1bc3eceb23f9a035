import type { Delta } from "./delta.types.ts";
import { hash } from "./item-key.ts";
import { isBranch, isFields } from "./tree.ts";

/**
 * Marks that change whenever items enter, leave or move in a state's arrays. If two states have the
 * same mark for an array, an index names the same item in both, however that was edited.
 */
export type Layout = Record<string, string>;

/** The key of a mark that stands for all arrays. */
const ALL = "*";

/** Arrays share their marks, so that there are never more than this. A merge is at worst too careful. */
const GROUPS = 16;

/** An array's path changes as the rows above it move, so it goes by a name: the last key on that path. */
export const ROOT_NAME = "";

/** The name of an array that is an item of the array `name`. */
export const nameOfItem = (name: string): string => `${name}[]`;

const groupOf = (name: string): number => parseInt(hash(name), 36) % GROUPS;

export const isLayout = (layout: unknown): layout is Layout =>
  isFields(layout) && Object.values(layout).every((mark) => typeof mark === "string");

/** A layout that has nothing in common with one from another `source`. */
export const layoutFrom = (source: string): Layout => ({ [ALL]: hash(source) });

/** The layout that `delta` leads to. The `cause` is a text that is the delta's alone. */
export function layoutAfter(layout: Layout, delta: Delta, cause: string): Layout {
  const next = { ...layout };
  const visit = (part: Delta | null, name: string): void => {
    if (!part || "set" in part) return;
    if ("fields" in part) {
      for (const [key, change] of Object.entries(part.fields)) visit(change, key);
      return;
    }
    const bringsItem = part.edit.some(
      ([, change]) => "set" in change && (change.isInsertion || isBranch(change.set)),
    );
    if (part.insert.length || part.remove.length || bringsItem) {
      next[groupOf(name)] = hash(`${layout[groupOf(name)]} ${cause}`);
    }
    for (const [, change] of part.edit) visit(change, nameOfItem(name));
  };
  visit(delta, ROOT_NAME);
  return next;
}

/** Tells of an array, by its name, whether its items are where they were. */
export type IsAligned = (name: string) => boolean;

export const compareLayouts =
  (earlier: Layout | undefined, later: Layout): IsAligned =>
  (name) =>
    !!earlier && [ALL, groupOf(name)].every((group) => earlier[group] === later[group]);
