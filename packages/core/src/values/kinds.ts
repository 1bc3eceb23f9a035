/** A plain object, an array, a Map or a Set: a value with parts. Everything else is held whole. */
export type Node = Record<PropertyKey, unknown>;

/** A key of a node. A Map's keys, and a Set's members, may be of any type at run time. */
export type Key = PropertyKey;

// Each public package bundles its own core, and their stores exchange values, so these two are
// registered symbols. They are a protocol between releases: never change what they mean.

/** What a node of ours answers with the identity of its store. It is no part of the data. */
export const MARK: unique symbol = /* @__PURE__ */ Symbol.for("@x.mark");
/** The method that changes a reactive Map or Set. */
export const PUT: unique symbol = /* @__PURE__ */ Symbol.for("@x.put");

/** A Map or a Set. A Set is handled as a Map whose keys have no values. */
export type Collection = Node &
  Pick<Map<Key, unknown>, "has" | "keys" | "entries" | "size" | "delete" | "clear"> & {
    get?(key: Key): unknown;
    set?(key: Key, value: unknown): void;
    add?(key: Key): void;
    [PUT]?(key: Key, value: unknown, remove?: boolean): void;
  };

export const isObject = (value: unknown): value is Node => typeof value === "object" && !!value;

export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice(8, -1);

/** Whether `type` is the built-in class `name` of any realm. An iframe has its own Object and Map. */
const isBuiltIn = (type: unknown, name: string): boolean =>
  typeof type === "function" && type.name === name && String(type).includes("[native code]");

/** Whether `value` is a plain object. */
export function isRecord(value: unknown): value is Node {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    !prototype ||
    (!Object.getPrototypeOf(prototype) && isBuiltIn(prototype.constructor, "Object"))
  );
}

/** Whether `value` is a plain object or an array: what a Solid store wraps. */
export const isPlain = (value: unknown): value is Node => Array.isArray(value) || isRecord(value);

/** Whether `value` is a Map or a Set, reactive or not. A user's subclass is held whole. */
export function isMapOrSet(value: unknown): value is Collection {
  const type: unknown = isObject(value) && Object.getPrototypeOf(value)?.constructor;
  return type === Map || type === Set || isBuiltIn(type, "Map") || isBuiltIn(type, "Set");
}

/** Whether `value` has parts that a store copies. */
export const isContainer = (value: unknown): value is Node => isPlain(value) || isMapOrSet(value);

/** Whether a write can go into `value`: it is plain, or one of our reactive Maps or Sets. */
export const isNode = (value: unknown): value is Node =>
  isPlain(value) || (isObject(value) && PUT in value);

/** Whether `key` is an array's index, as text. */
export const isIndex = (key: string): boolean => `${+key >>> 0}` === key;

/** Refuses the one key that an assignment would send to a prototype. */
export function checkKey(key: Key): void {
  // Loosely, because `["__proto__"]` is that key too.
  if (key === "__proto__" || (typeof key === "object" && key == "__proto__"))
    throw new TypeError('"__proto__" cannot be a key. Use a Map.');
}

/** A getter or setter, in the role of a key's value. */
export class AccessorValue {
  constructor(readonly descriptor: PropertyDescriptor) {}
}

/** A node's getters and setters, as the user wrote them. */
export type Accessors = Map<Key, PropertyDescriptor>;

/** Finds them one key at a time. */
export type AccessorLookup = Pick<Accessors, "get">;

/** What an adapter writes to one node through. Who writes to it often may keep this. */
export type Writer = object;

/** A node, and the way by which a write came to it. */
export interface NodePlace {
  node: Node;
  isCollection: boolean;
  parent?: NodePlace | undefined;
  /** The node's key in its parent. */
  key?: Key | undefined;
  writer?: Writer | undefined;
}
