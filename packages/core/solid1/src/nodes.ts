// On Solid 1 a node is the object behind a store proxy. Solid writes into it, so it always holds the
// latest values.
import { $PROXY, untrack } from "solid-js";
import { $RAW, createStore } from "solid-js/store";
import { isServer } from "solid-js/web";
import type { Backing, Watcher } from "../../src/values/backing.types.ts";
import type { CopyShortcuts } from "../../src/values/copy-graph.ts";
import { isObject, isPlain, MARK } from "../../src/values/kinds.ts";
import type { Accessors, Key, Node } from "../../src/values/kinds.ts";
import { shallowCopy } from "../../src/values/parts.ts";
import { runWrites } from "./reactivity.ts";

/** A hidden property of a node with getters or setters, which Solid binds to the proxy. All packages read it. */
const ACCESSORS = /* @__PURE__ */ Symbol.for("@x.accessors");

// Internal: Solid walks every value that it is given, in search of proxies, unless the value
// answers `$RAW`. Ours hold none, and the walk would make a write cost by the size of the value.
export const unwalked = (value: unknown): Node => ({ [$RAW]: value });

/** The node behind a store proxy. Any other value is returned as it is. */
export const toNode = <T>(value: T): T => ((value as Node | undefined)?.[$RAW] ?? value) as T;

/** The node for a value that a Map holds. */
export { toNode as entryToNode };

/** The node for a value that was read from one. A getter gives a proxy. */
export function partToNode(value: unknown): unknown {
  const node = toNode(value);
  return node === value || isPlain(node) ? node : value;
}

/** Whether a value that was read from a node is a plain object. */
export { isRecord as isRecordNode } from "../../src/values/kinds.ts";

/** The plain data behind a store proxy. Any other value is returned as it is. */
export { toNode as unwrapStore };

/** Whether `value` is a store proxy, or a node that has one. */
export const hasProxy = (value: Node): boolean => !!value[$PROXY];

/** The identity of the store that `node` is a part of, if one of these packages put it there. */
export const markOf = (node: Node): unknown => node[MARK];

/** Whether `value` is a part of a store, ours or not. */
export const isStored = (value: unknown): value is Node =>
  isObject(value) && !!(value[$PROXY] || value[MARK]);

/** Solid 1's nodes are quick to tell, and its own setter walks a value too, so a copy keeps up. */
export const copyShortcuts: CopyShortcuts = undefined;

/** The store proxy for a plain node. The server has none. */
export const toProxy = (node: Node, options?: { name?: string }): Node =>
  isServer ? node : ((node[$PROXY] ?? createStore(unwalked(node), options)[0]) as Node);

/**
 * The store proxy for the root of a store.
 *
 * @alias
 */
export const toRootProxy: (
  node: Node,
  options: { name?: string } | undefined,
  backing: Backing,
) => Node = toProxy;

/** What readers see of `value`: its proxy if it is a part of a store, otherwise itself. */
export const expose = <T>(value: T): T =>
  (isStored(value) && isPlain(value) ? toProxy(value) : value) as T;

export const accessorsOf = (node: Node): Accessors | undefined => node[ACCESSORS] as Accessors;

/** The getter or setter at a key. */
export const accessorAt = (node: Node, key: Key): PropertyDescriptor | undefined =>
  accessorsOf(node)?.get(key);

export function setAccessors(node: Node, accessors: Accessors): void {
  Object.defineProperty(node, ACCESSORS, { value: accessors, configurable: true });
}

/** Solid tracks what a getter reads, but not its key. This one asks for it, so it can be replaced. */
export const trackingKey = (key: Key, { get }: PropertyDescriptor): (() => unknown) =>
  function (this: Node) {
    return key in this ? get?.call(this) : undefined;
  };

/** Called for each fresh copy that is made for the store `mark`. */
export function markCopy(copy: Node, mark: unknown, accessors?: Accessors): void {
  Object.defineProperty(copy, MARK, { value: mark });
  if (!accessors) return;
  setAccessors(copy, accessors);
  accessors.forEach((it, key) => Object.defineProperty(copy, key, { get: trackingKey(key, it) }));
}

/** Where a node's latest values can be read, inside an update. */
export const dataOf = (node: Node): Node => node;

/** A node's latest values, in an object that is no part of a store. Solid 1 needs none. */
export const latestOf: (node: Node) => Node | undefined = () => undefined;

/** A shallow copy of the latest values of `value`, if that is a part of a store. */
export const readStored = (value: Node): Node | undefined =>
  isStored(value) ? shallowCopy(toNode(value)) : undefined;

/** The latest value of a key of `node`, or of any other object. */
export const peekKey = (node: Node, key: PropertyKey): unknown => node[key];

/** What a value from the user stands for. Solid 1's `unwrap` gives the live nodes, so itself. */
export const asData: <T>(value: T, mark?: unknown) => T = (value) => value;

/** Lets Solid's own copy of a store see the writes below `node`. Solid 1's sees them all. */
export const reveal: (node: Node) => void = () => {};

/** Keeps stores from wrapping a class instance. Solid 1 never does. */
export const keepOpaque: (value: unknown) => void = () => {};

/** Whether Solid tells readers of a write to `node`. Solid 1 has no shallow stores. */
export const isReactive: (node: Node) => boolean = () => true;

/** A read-only view of `store` that shows each write at once. Solid 1's stores all do. */
export const viewLatest = <T>(store: T): T => store;

// A class, as Solid would wrap a plain object that is read from a store.
class Solid1Backing implements Backing {
  readonly watchers = new Set<Watcher>();
  seesEveryWrite = true;

  adopt(copy: Node): Node {
    return copy;
  }

  claim(node: Node): void {
    markCopy(node, this);
  }

  update<T>(body: () => T): T {
    return runWrites(body);
  }

  readLatest<T>(body: () => T): T {
    return untrack(body);
  }
}

/** With `isSoleWriter`, no code but ours ever writes to the store. */
export const createBacking: (isSoleWriter?: boolean) => Backing = () => new Solid1Backing();

/** The backing for all stores that were made elsewhere. */
export const getForeignBacking = (): Backing =>
  Object.assign(new Solid1Backing(), { seesEveryWrite: false });

/** Whether a write to `node` may be waiting to be shown. On Solid 1 none waits. */
export const mayBeHeld: (node: Node) => boolean = () => false;

/** Whether readers see a write without a flush. */
export const showsWritesAtOnce: boolean = true;
