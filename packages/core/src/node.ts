import { deleteKey, hasProxy, setKey, toNode, toProxy } from "#solid";
import type { Node } from "#solid";

// Each public package bundles its own core, and their stores exchange values, so these two are
// registered symbols. They are a protocol between releases: never change what they mean.

/** A hidden property of each node that we made. Its value stands for the node's store. */
export const MARK: unique symbol = /* @__PURE__ */ Symbol.for("@x.mark");
/** The method that changes a reactive Map or Set. */
export const PUT: unique symbol = /* @__PURE__ */ Symbol.for("@x.put");

/** A key of an object, an array or a collection. A Map's keys may be of any type at run time. */
export type Key = PropertyKey;

/** A reactive Map or Set. A Set is handled as a Map from each member to itself. */
export type Collection = Node &
  Pick<Map<Key, unknown>, "has" | "keys" | "size"> & {
    get?(key: Key): unknown;
    [PUT](key: Key, value: unknown, remove?: boolean): void;
  };

export const isObject = (value: unknown): value is Node => typeof value === "object" && !!value;

/** Whether `value` is a plain object. */
export const isRecord = (value: unknown): value is Node =>
  isObject(value) && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;

/** Whether `value` is a plain object or an array: what a Solid store wraps. */
export const isPlain = (value: unknown): value is Node => Array.isArray(value) || isRecord(value);

/** Whether `value` is a Map or a Set, reactive or not. A user's subclass is an opaque value. */
export const isMapOrSet = (value: unknown): value is Node =>
  isObject(value) && (value.constructor === Map || value.constructor === Set) && !isRecord(value);

/** Whether `value` has parts that a store copies. All else is opaque. */
export const isContainer = (value: unknown): value is Node => isPlain(value) || isMapOrSet(value);

export const isCollection = (node: Node): node is Collection => !!node[PUT];

/** Whether `value` has keys that `readKey` and `writeKey` reach. */
export const isNode = (value: unknown): value is Node =>
  isPlain(value) || (isObject(value) && isCollection(value));

/** Whether `value` is part of a store, ours or not. */
export const isStored = (value: unknown): value is Node =>
  isObject(value) && !!(hasProxy(value) || value[MARK]);

/** What readers see of `value`: its proxy if it is part of a store, otherwise itself. */
export const expose = <T>(value: T): T =>
  (isStored(value) && isPlain(value) ? toProxy(value) : value) as T;

/** Whether `key` is an array's index, as text. */
export const isIndex = (key: string): boolean => `${+key >>> 0}` === key;

export const hasKey = (node: Node, key: Key): boolean =>
  isCollection(node) ? node.has(key) : Object.hasOwn(node, key);

/** Reads own keys alone, so that no path leads to a prototype. `__proto__` is for `checkKey`. */
export function readKey(node: Node, key: Key): unknown {
  if (isCollection(node)) return toNode(node.get?.(key));
  const value = node[key];
  return typeof value !== "function" || Object.hasOwn(node, key) ? value : undefined;
}

export const keysOf = (node: Node): Iterable<Key> =>
  isCollection(node) || Array.isArray(node) ? (node as Collection).keys() : Object.keys(node);

/** Stores a value that has been through `copy`, and notifies. Only inside `runUpdate`. */
export function writeKey(node: Node, key: Key, value: unknown): void {
  if (isCollection(node)) node[PUT](key, value);
  else if (!Object.is(node[key], value) || !Object.hasOwn(node, key)) setKey(node, key, value);
}

/** Removes a key, and notifies. Only inside `runUpdate`. */
export function removeKey(node: Node, key: Key): void {
  if (isCollection(node)) node[PUT](key, undefined, true);
  else if (Object.hasOwn(node, key)) deleteKey(node, key);
}

/** Refuses the one key that an assignment would send to a prototype. */
export function checkKey(key: Key): void {
  // Loosely, because `["__proto__"]` is that key too.
  if (key == "__proto__") {
    throw new TypeError('"__proto__" cannot be a key. Use a Map.');
  }
}
