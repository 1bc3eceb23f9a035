import type { Delta, FieldsDelta, ItemRef, ListDelta, Replacement } from "./delta.types.ts";
import { diff } from "./diff.ts";
import { isContentKey, keyOf } from "./item-key.ts";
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

/** The tree with the delta's changes. A change to a part that is gone is dropped. */
export function apply(tree: Tree, delta: Delta | undefined, mode: Mode): Tree {
  return delta ? (applyToPart(tree, delta, mode) as Tree) : tree;
}

function applyToPart(tree: Tree | undefined, delta: Delta, mode: Mode): Tree | undefined {
  if ("set" in delta) return replace(tree, delta, mode);
  if ("fields" in delta) {
    const isTarget = isFields(tree) && (delta.isRoot || idOf(tree) === delta.id);
    return isTarget ? applyToFields(tree, delta, mode) : tree;
  }
  return Array.isArray(tree) ? applyToList(tree, delta, mode) : tree;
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

function applyToFields(tree: Fields, delta: FieldsDelta, mode: Mode): Fields {
  const next = { ...tree };
  for (const [key, change] of Object.entries(delta.fields)) {
    const [held, partMode] = [fieldOf(tree, key), within(mode, key)];
    const part = change
      ? applyToPart(held, change, partMode)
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

/** Finds where an item of the earlier list is in `list`. */
function createLocator(list: Tree[], mode: Mode): (ref: ItemRef) => number | undefined {
  let indexes: Map<unknown, number> | undefined;
  return ([index, key]) => {
    if (list[index] !== undefined && (mode === "exact" || keyOf(list[index]) === key)) return index;
    indexes ??= new Map(list.map((item, position) => [keyOf(item), position] as const).reverse());
    return indexes.get(key);
  };
}

function applyToList(list: Tree[], delta: ListDelta, mode: Mode): Tree[] {
  const locate = createLocator(list, mode);
  const items = [...list];
  for (const [ref, change] of delta.edit) {
    // An item with no id that both have edited is still in its place, if the list kept its length.
    const isInPlace = isContentKey(ref[1]) && list.length === delta.length && ref[0] < list.length;
    const index = isInPlace && locate(ref) === undefined ? ref[0] : locate(ref);
    if (index !== undefined) items[index] = apply(items[index]!, change, within(mode, ref[0]));
  }
  if (!delta.remove.length && !delta.insert.length) return items;
  // Both replaced the same items, and nothing says which belong together: that is one value.
  const isLost = (ref: ItemRef): boolean => isContentKey(ref[1]) && locate(ref) === undefined;
  if (delta.insert.length && delta.remove.length && delta.remove.every(isLost)) return items;

  const leaving = new Set(delta.remove.map(locate));
  /** The items that follow each index. */
  const followers = new Map<number, Tree[]>();
  for (const { after, items: entering } of delta.insert) {
    const last = list.length - 1;
    const anchor =
      after === "start"
        ? -1
        : after === "end"
          ? last
          : (locate(after) ?? Math.min(after[0] - 1, last));
    const run = followers.get(anchor) ?? [];
    followers.set(anchor, run);
    for (const item of entering) {
      if ("move" in item) {
        const index = locate(item.move);
        if (index === undefined || leaving.has(index)) continue;
        leaving.add(index);
        run.push(items[index]!);
        continue;
      }
      const isRow = mode !== "exact" && idOf(item.add) !== undefined;
      const twin = isRow ? locate([-1, keyOf(item.add)]) : undefined;
      if (twin === undefined || leaving.has(twin)) run.push(item.add);
      else items[twin] = join(items[twin]!, item.add, mode);
    }
  }

  const next = followers.get(-1) ?? [];
  for (let index = 0; index < items.length; index++) {
    if (!leaving.has(index)) next.push(items[index]!);
    followers.get(index)?.forEach((item) => next.push(item));
  }
  return next;
}
