import type { Delta, FieldsDelta, Insertion, ItemRef, ListDelta } from "./delta.types.ts";
import { isContentKey, keyOf } from "./item-key.ts";
import { commonEnds, fieldOf, idOf, isAlike, isEqual, isFields, tagOf, UNDEFINED } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";

/** What changed from `before` to `after`, if anything did. Parts that they share are not entered. */
export function diffStates(before: Tree, after: Tree): Delta | undefined {
  const areObjects = isFields(before) && isFields(after) && tagOf(before) === tagOf(after);
  if (!areObjects) return diff(before, after);
  const delta = before === after ? undefined : diffFields(before, after);
  return delta && { ...delta, id: undefined, isRoot: true };
}

/** The same, for a part of a state. */
export function diff(before: Tree | undefined, after: Tree): Delta | undefined {
  if (before === after) return undefined;
  if (before === undefined || before === UNDEFINED) return { set: after, isNew: true };
  if (!isAlike(before, after)) return { set: after };
  return Array.isArray(after)
    ? diffLists(before as Tree[], after)
    : diffFields(before as Fields, after as Fields);
}

/** Whether a delta does no more than put keys in another order. */
export function isOnlyOrder(delta: Delta | null): boolean {
  if (!delta || "set" in delta) return false;
  if ("fields" in delta) return Object.values(delta.fields).every(isOnlyOrder);
  const { edit, remove, insert } = delta;
  return !remove.length && !insert.length && edit.every(([, change]) => isOnlyOrder(change));
}

function diffFields(before: Fields, after: Fields): FieldsDelta | undefined {
  const fields: FieldsDelta["fields"] = {};
  const keys = Object.keys(after);
  const kept: string[] = [];
  for (const key of Object.keys(before)) {
    if (Object.hasOwn(after, key)) kept.push(key);
    else fields[key] = null;
  }
  for (const key of keys) {
    const delta = diff(fieldOf(before, key), after[key]!);
    if (delta) fields[key] = delta;
  }
  // Keys that are whole numbers sort themselves.
  const isOrdered = (key: string): boolean => String(Number(key) >>> 0) !== key;
  const [was, is] = [kept.filter(isOrdered), keys.filter(isOrdered)];
  const isReordered = was.some((key, index) => key !== is[index]);
  if (isReordered) return { id: idOf(after), fields, order: keys };
  return Object.keys(fields).length ? { id: idOf(after), fields } : undefined;
}

function diffLists(before: Tree[], after: Tree[]): ListDelta | undefined {
  const [start, end] = commonEnds(before, after, isEqual);
  const oldKeys = before.slice(start, before.length - end).map(keyOf);
  const items = after.slice(start, after.length - end);
  if (!oldKeys.length && !items.length) return undefined;

  const delta: ListDelta = { length: before.length, edit: [], remove: [], insert: [] };
  const refTo = (offset: number): ItemRef => [
    start + offset,
    oldKeys[offset] ?? keyOf(before[start + offset]!),
  ];
  const sources = pairItems(oldKeys, items.map(keyOf));
  const staying = longestRisingRun(sources);
  const paired = new Set(sources);
  for (const offset of oldKeys.keys()) if (!paired.has(offset)) delta.remove.push(refTo(offset));

  let lastStaying = -1;
  let insertion: Insertion | undefined;
  for (const [position, item] of items.entries()) {
    const source = sources[position];
    const edit = source !== undefined && diff(before[start + source], item);
    if (edit) delta.edit.push([refTo(source), edit]);
    if (staying.has(position)) {
      lastStaying = source!;
      insertion = undefined;
      continue;
    }
    if (!insertion) {
      insertion = { after: start + lastStaying < 0 ? "start" : refTo(lastStaying), items: [] };
      delta.insert.push(insertion);
    }
    insertion.items.push(source === undefined ? { add: item } : { move: refTo(source) });
  }
  // What was pushed goes after what other tabs pushed before.
  if (insertion && !end) insertion.after = "end";
  return delta;
}

/** For each new item, the position of the old one that it continues. */
function pairItems(
  oldKeys: (string | number)[],
  newKeys: (string | number)[],
): (number | undefined)[] {
  const positions = new Map<unknown, number[]>();
  for (let position = oldKeys.length; position--;) {
    const others = positions.get(oldKeys[position]);
    if (others) others.push(position);
    else positions.set(oldKeys[position], [position]);
  }
  // A tuple, a game's board, or rows with no id: here an item is known by its place.
  const isByPlace =
    oldKeys.length === newKeys.length &&
    [...oldKeys, ...newKeys].every(isContentKey) &&
    (positions.size < oldKeys.length || !newKeys.some((key) => positions.has(key)));
  return newKeys.map((key, position) => (isByPlace ? position : positions.get(key)?.pop()));
}

/** The positions of a longest rising subsequence: the most items that can stay where they are. */
function longestRisingRun(values: (number | undefined)[]): Set<number> {
  /** For each length, where the run of that length with the lowest last value ends. */
  const ends: number[] = [];
  const previous: (number | undefined)[] = Array(values.length);
  for (const [position, value] of values.entries()) {
    if (value === undefined) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    previous[position] = ends[low - 1];
    ends[low] = position;
  }
  const run = new Set<number>();
  for (let position = ends.at(-1); position !== undefined; position = previous[position]) {
    run.add(position);
  }
  return run;
}
