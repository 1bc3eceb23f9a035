// On Solid 2 a node is the store proxy, and on the server, which has none, the plain object.
import { $PROXY, createStore, markRaw } from "solid-js";
import { isObject, isPlain, MARK } from "../../src/values/kinds.ts";
import type { Accessors, Node } from "../../src/values/kinds.ts";
import { isServer, runWrites } from "./reactivity.ts";
import { getRegistry, infoOf } from "./registry.ts";

/** The plain data behind a store proxy. Any other value is returned as it is. */
export { snapshot as unwrapStore } from "solid-js";

/** The node behind a view of it. Any other value is returned as it is. */
export const toNode = <T>(value: T): T => ((value as Node | undefined)?.[$PROXY] ?? value) as T;

/** What readers see of `value`, which here is the node itself. */
export { toNode as expose };

/**
 * The node for a value that a Map holds. A proxy of some other Solid store, as release 0.1 makes
 * them, can be written and shows its pending writes only in a setter that it is read through.
 */
export function entryToNode<T>(value: T): T {
  if (isObject(value) && !infoOf(value) && hasProxy(value)) getRegistry().open?.wrap(value);
  return value;
}

/** Whether `value` is a store proxy. */
export const hasProxy = (value: Node): boolean => !!value[$PROXY];

/** Whether Solid tells readers of a write to `node`. The parts of a shallow store are not wrapped. */
export const isReactive = (node: Node): boolean => isServer || hasProxy(node) || !isPlain(node);

/** The identity of the store that `node` is a part of, if one of these packages put it there. */
export const markOf = (node: Node): unknown =>
  infoOf(node)?.backing ??
  // A Map or a Set has a mark of its own, and so has a node of release 0.1.
  (isReactive(node) && Object.hasOwn(node, MARK) ? node[MARK] : undefined);

/** Whether `value` is a part of a store, ours or not. */
export const isStored = (value: unknown): value is Node =>
  isObject(value) && !!(value[$PROXY] || value[MARK]);

/** The store proxy for a plain node. */
export function toProxy(node: Node, options?: { name?: string }): Node {
  if (options?.name && !isServer) runWrites(() => createStore(node, { name: options.name }));
  return node;
}

/** The getters and setters of copies that are not yet adopted. */
export const accessorsOfCopies = /* @__PURE__ */ new WeakMap<Node, Accessors>();

/** Called for each fresh copy that is made for the store `mark`. */
export function markCopy(copy: Node, mark: unknown, accessors?: Accessors): void {
  if (!isPlain(copy)) Object.defineProperty(copy, MARK, { value: mark });
  if (accessors) accessorsOfCopies.set(copy, accessors);
}

export const accessorsOf = (node: Node): Accessors | undefined => infoOf(node)?.accessors;

/** Where a node's latest values can be read, inside an update. */
export const dataOf = (node: Node): Node => infoOf(node)?.latest ?? node;

/** Keeps stores from wrapping a class instance, which would break its private fields. */
export function keepOpaque(value: unknown): void {
  markRaw(value);
}

/** Whether readers see a write without a flush. */
export const showsWritesAtOnce: boolean = isServer;
