import { applyToList } from "./apply-list.ts";
import type { Delta, FieldsDelta, Replacement } from "./delta.types.ts";
import { diff } from "./diff.ts";
import { nameOfItem, ROOT_NAME } from "./layout.ts";
import type { IsAligned } from "./layout.ts";
import { fieldOf, idOf, isAlike, isEqual, isFields, tagOf, UNDEFINED } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";

/**
 * How a delta meets a tree.
 *
 * - `"exact"`: the tree is the one that the delta was made from.
 * - `"override"`: others have changed it since. Where both changed a value, the delta wins.
 * - `{ base }`: the same, but the tree wins. `base` is what the delta was made from.
 */
export type Mode = "exact" | "override" | { base: Tree | undefined };

/** The name of the part that a delta meets, and which arrays still have their items where they were. */
interface Alignment {
  name: string;
  isAligned: IsAligned;
}

/** The tree with the delta's changes. A change to a part that is gone is dropped. */
export function apply(
  tree: Tree,
  delta: Delta | undefined,
  mode: Mode,
  isAligned: IsAligned = () => false,
): Tree {
  return delta ? (applyToPart(tree, delta, mode, { name: ROOT_NAME, isAligned }) as Tree) : tree;
}

function applyToPart(
  tree: Tree | undefined,
  delta: Delta,
  mode: Mode,
  alignment: Alignment,
): Tree | undefined {
  if ("set" in delta) return replace(tree, delta, mode);
  if ("fields" in delta) {
    const isTarget = isFields(tree) && (delta.isRoot || idOf(tree) === delta.id);
    return isTarget ? applyToFields(tree, delta, mode, alignment) : tree;
  }
  if (!Array.isArray(tree)) return tree;
  const isAligned = tree.length === delta.length && alignment.isAligned(alignment.name);
  const drift = mode === "exact" ? "nothing" : isAligned ? "edits" : "anything";
  const forItems = { ...alignment, name: nameOfItem(alignment.name) };
  return applyToList(tree, delta, drift, {
    edit: (item, change, index) => applyToPart(item, change, within(mode, index), forItems) as Tree,
    join: (theirs, ours) => join(theirs, ours, mode),
  });
}

const within = (mode: Mode, key: string | number): Mode => {
  if (typeof mode === "string") return mode;
  const { base } = mode;
  return { base: Array.isArray(base) ? base[key as number] : fieldOf(base, key as string) };
};

/** Whether the tree has changed this value too, and wins. */
const holdsOut = (tree: Tree | undefined, mode: Mode): boolean =>
  typeof mode === "object" && !isEqual(tree, mode.base);

function replace(
  tree: Tree | undefined,
  { set, isNew }: Replacement,
  mode: Mode,
): Tree | undefined {
  if (isNew && isAlike(tree, set)) return join(tree!, set, mode);
  return holdsOut(tree, mode) && !(isNew && tree === UNDEFINED) ? tree : set;
}

/** Two tabs made the same container, as `(byDay[day] ??= []).push(x)` does: each filled an empty one. */
function join(theirs: Tree, ours: Tree, mode: Mode): Tree {
  if (isEqual(theirs, ours)) return theirs;
  const id = idOf(ours);
  const base = Array.isArray(ours) ? [] : emptyLike(ours as Fields, id);
  return apply(theirs, diff(base, ours), typeof mode === "object" ? { base } : mode);
}

function emptyLike(fields: Fields, id: string | number | undefined): Fields {
  const tag = tagOf(fields);
  if (tag) return { [tag]: Array.isArray(fields[tag]) ? [] : {} };
  return id === undefined ? {} : { id };
}

function applyToFields(tree: Fields, delta: FieldsDelta, mode: Mode, alignment: Alignment): Fields {
  const next = { ...tree };
  for (const [key, change] of Object.entries(delta.fields)) {
    const [held, partMode] = [fieldOf(tree, key), within(mode, key)];
    const part = change
      ? applyToPart(held, change, partMode, { ...alignment, name: key })
      : holdsOut(held, partMode)
        ? held
        : undefined;
    if (part === undefined) delete next[key];
    else next[key] = part;
  }
  if (!delta.order) return next;
  const ordered = delta.order.filter((key) => Object.hasOwn(next, key));
  return { ...Object.fromEntries(ordered.map((key) => [key, null])), ...next };
}
