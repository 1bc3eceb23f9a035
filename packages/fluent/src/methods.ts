import { expose, hasKey, keysOf, rewriteItems } from "@x/core";
import type { Key, Node, OpenSlot, PathStore } from "@x/core";

type Compare = (a: unknown, b: unknown) => number;

export const METHODS =
  /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

/** Whether `name`, a method's name, is a method of `value` and not one of its data keys. */
export const hasMethod = (value: unknown, name: string): value is Node =>
  (Array.isArray(value) || value instanceof Map || value instanceof Set) && name in value;

/** The first index that a method can change, so that work at an array's end costs nothing for the rest. */
function findStart(name: string, length: number, args: unknown[]): number {
  if (name === "pop") return Math.max(length - 1, 0);
  if (name !== "splice") return 0;
  const start = Math.trunc(args[0] as number) || 0;
  return start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
}

/** Runs the native method on an ordinary array, and writes the difference as one splice. */
function callOnArray(store: PathStore, place: OpenSlot, name: string, args: unknown[]): unknown {
  const array = place.node as unknown as unknown[];
  // Shared, so that an object given twice stays one object.
  const copies = args.length > 1 ? new Map() : undefined;
  const compare = name === "sort" && (args[0] as Compare | undefined);
  const given = compare
    ? [(a: unknown, b: unknown) => compare(expose(a), expose(b))]
    : args.map((item) => store.copyIn(item, undefined, copies));
  const { length } = array;
  if (name === "push") {
    if (given.length) store.setItems(place, length, given, length + given.length);
    return length + given.length;
  }
  const from = findStart(name, length, args);
  if (name === "splice" && args.length) given[0] = 0;
  const before = array.slice(from);
  const items = before.slice();
  const result: unknown = Reflect.apply(items[name as "splice"], items, given);
  if (name === "fill" && given[0] !== args[0] && Object.isFrozen(args[0]))
    items.forEach((item, index) => item === given[0] && (items[index] = store.copyIn(args[0])));
  rewriteItems(store, place, before, items, from);
  if (name === "splice") return (result as unknown[]).map(expose);
  return expose(result === items ? array : result);
}

/** Calls a mutating method of an array, a Map or a Set, and returns what the native one would. */
export function callMethod(
  store: PathStore,
  place: OpenSlot,
  name: string,
  args: unknown[],
): unknown {
  if (!place.isCollection) return callOnArray(store, place, name, args);
  const key = args[0] as Key;
  if (name === "clear") return keysOf(place).forEach((key) => store.remove(place, key));
  if (name === "delete") {
    const had = hasKey(place, key);
    if (had) store.remove(place, key);
    return had;
  }
  store.assignKey(place, key, name === "set" ? store.copyIn(args[1]) : undefined);
  return place.node;
}
