import { isIndex, isObject, isPlain, MARK } from "./kinds.ts";
import type { AccessorLookup, Collection, Key, Node } from "./kinds.ts";

/** Reads a plain node's own keys alone, so that no path leads to a prototype. */
export function readOwn(node: Node, key: Key): unknown {
  const value = node[key];
  return typeof value !== "function" || Object.hasOwn(node, key) ? value : undefined;
}

/** The getter or setter that `node` itself has at `key`. */
export function ownAccessor(node: Node, key: Key): PropertyDescriptor | undefined {
  const property = Object.getOwnPropertyDescriptor(node, key);
  return property && "get" in property ? property : undefined;
}

/** The value that `node` itself has at `key`. No getter is called. */
export const ownValue = (node: Node, key: Key): unknown =>
  Object.getOwnPropertyDescriptor(node, key)?.value;

/** A plain object's keys, with its symbols. */
export function ownKeys(record: Node): Key[] {
  const keys: Key[] = Object.keys(record);
  for (const symbol of Object.getOwnPropertySymbols(record)) {
    // A Solid 2 store that derives from one of an earlier release lists the mark.
    if (symbol !== MARK && Object.getOwnPropertyDescriptor(record, symbol)?.enumerable)
      keys.push(symbol);
  }
  return keys;
}

/** An array's keys that are no indices, such as the `groups` of a match. They come last. */
export function namedKeys(array: Node): Key[] {
  const keys = Object.keys(array);
  return keys.slice(keys.findLastIndex(isIndex) + 1);
}

/** An empty plain object of this realm, without a prototype if `like` has none. */
export const createRecord = (like: Node): Node =>
  Object.getPrototypeOf(like) ? {} : Object.create(null);

/** An empty, ordinary Map or Set of this realm. */
export const createCollection = (like: Node): Collection =>
  (like.get ? new Map() : new Set()) as unknown as Collection;

/** Adds to an ordinary Map or Set. */
export const putEntry = (collection: Collection, key: unknown, value: unknown): void =>
  (collection.set ?? collection.add)!.call(collection, key as Key, value);

/** An ordinary array with the same items and holes. `slice` would keep a subclass or a realm. */
export const copyItems = (array: readonly unknown[]): unknown[] => ([] as unknown[]).concat(array);

/** An ordinary container with the same parts. Getters become their values. */
export function shallowCopy<T extends object>(value: T): T {
  const node = value as Node;
  if (Array.isArray(node)) return copyItems(node) as T;
  if (!isPlain(node)) {
    return new ((node as Node).get ? Map : (Set as unknown as MapConstructor))(node) as T;
  }
  const record: Node = Object.getPrototypeOf(node)
    ? { ...node }
    : Object.assign(Object.create(null), node);
  if (Object.hasOwn(record, MARK)) delete record[MARK];
  return record as T;
}

/** A shallow copy of a plain object or an array that may be changed, and whose getters stay getters. */
export function reopen(node: Node): Node {
  const copy = shallowCopy(node);
  for (const key of Array.isArray(node) ? namedKeys(node) : ownKeys(node)) {
    const accessor = ownAccessor(node, key);
    if (accessor) Object.defineProperty(copy, key, { ...accessor, configurable: true });
    else if (!Object.hasOwn(copy, key)) copy[key] = node[key];
  }
  return copy;
}

/** Calls `visit` with each part of `node` that is an object, a collection's keys included. */
export function forEachObject(
  node: Node,
  visit: (part: Node, key: Key) => void,
  skipped?: AccessorLookup,
): void {
  const visitObject = (part: unknown, key: Key): unknown => isObject(part) && visit(part, key);
  if (Array.isArray(node)) node.forEach(visitObject);
  else if (isPlain(node)) {
    for (const key of ownKeys(node)) if (!skipped?.get(key)) visitObject(node[key], key);
  } else {
    for (const [key, part] of (node as Collection).entries()) {
      visitObject(key, key);
      if (part !== key) visitObject(part, key);
    }
  }
}

/** Turns an array into `items`, by the one splice that leaves out what is the same at both ends. */
export function findSplice(
  before: readonly unknown[],
  after: readonly unknown[],
): [index: number, removed: unknown[], added: unknown[]] | undefined {
  const isSameAt = (left: number, right: number): boolean =>
    Object.is(before[left], after[right]) &&
    (before[left] !== undefined || left in before === right in after);
  let [start, end, afterEnd] = [0, before.length, after.length];
  while (start < end && start < afterEnd && isSameAt(start, start)) start++;
  while (end > start && afterEnd > start && isSameAt(end - 1, afterEnd - 1)) {
    end--;
    afterEnd--;
  }
  if (start === end && start === afterEnd) return undefined;
  return [start, before.slice(start, end), after.slice(start, afterEnd)];
}
