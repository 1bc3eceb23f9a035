// Where we keep the latest values, a node is the seed, so that a write needs no proxy but its own.
// In other stores it is the proxy, and on the server, which has none, the plain object.
import { $PROXY, createStore, markRaw } from "solid-js";
import type { Backing } from "../../src/values/backing.types.ts";
import { isObject, isPlain, isRecord, MARK, PUT } from "../../src/values/kinds.ts";
import type { Accessors, Key, Node } from "../../src/values/kinds.ts";
import { namedKeys } from "../../src/values/parts.ts";
import { isServer, runWrites } from "./reactivity.ts";
import { getRegistry, labelOf } from "./registry.ts";
import type { Label, ProxyBacking } from "./registry.ts";
import { ownLabelOf, seedOf } from "./seeds.ts";

/** The plain data behind a store proxy. Any other value is returned as it is. */
export { snapshot as unwrapStore } from "solid-js";

/** The store proxy that `value` is, or is a view of. */
const proxyIn = (value: unknown): Node | undefined =>
  (value as Node | undefined)?.[$PROXY] as Node | undefined;

/** The label of `value`, if that is a seed whose latest values we keep. */
export function keptLabelOf(value: unknown): Label | undefined {
  const label = isObject(value) ? labelOf(value) : undefined;
  return label?.backing.keepsLatest ? label : undefined;
}

/** The label of a node, or of a proxy of ours. */
export function labelOfNode(node: Node): Label | undefined {
  if (isServer) return labelOf(node);
  if (!hasProxy(node)) return keptLabelOf(node);
  const seed = seedOf(node);
  return seed && labelOf(seed);
}

/** The node behind a store proxy, or a view of one. Any other value is returned as it is. */
export function toNode<T>(value: T): T {
  const proxy = proxyIn(value);
  if (!proxy) return value;
  const seed = seedOf(proxy);
  return (keptLabelOf(seed) ? seed : proxy) as T;
}

/** What readers see of `value`: its proxy if it is a part of a store, otherwise itself. */
export const expose = <T>(value: T): T =>
  (proxyIn(value) ?? keptLabelOf(value)?.backing.wrap(value as Node) ?? value) as T;

/**
 * The node for a value that a Map holds. A proxy that some other Solid store read first can be
 * written, and shows its pending writes, only in a setter that it is read through.
 */
export function entryToNode<T>(value: T): T {
  const node = toNode(value);
  if (isObject(node) && hasProxy(node)) getRegistry().open?.wrap(node);
  return node;
}

/** The node for a value that was read from a proxy, which is one already. */
export const partToNode = (value: unknown): unknown => value;

const records = /* @__PURE__ */ new WeakSet<object>();

/** Whether a value that was read from a node is a plain object. A proxy is slow to say, so it is asked once. */
export const isRecordNode = (value: unknown): value is Node =>
  records.has(value as Node) || (isRecord(value) && !!records.add(value));

/** Whether `value` is a store proxy. */
export const hasProxy = (value: Node): boolean => !!value[$PROXY];

/** Whether Solid tells readers of a write to `node`. The parts of a shallow store are not wrapped. */
export const isReactive = (node: Node): boolean =>
  isServer || hasProxy(node) || !isPlain(node) || !!keptLabelOf(node);

/** Whether a write to `node` may be waiting to be shown. Of a seed that we keep, we know if it ever had one. */
export const mayBeHeld = (node: Node): boolean =>
  hasProxy(node)
    ? labelOfNode(node)?.backing.wasWritten !== false
    : !!keptLabelOf(node)?.latest || PUT in node;

/** The identity of the store that `node` is a part of, if one of these packages put it there. */
export const markOf = (node: Node): unknown => labelOfNode(node)?.backing ?? ownMarkOf(node);

/** A Map or a Set has a mark of its own, and so has a node of release 0.1. */
function ownMarkOf(node: Node): unknown {
  const mark = Object.hasOwn(node, MARK) && isReactive(node) ? node[MARK] : undefined;
  // A derived store's view of one of our nodes answers with that node's backing.
  return isObject(mark) && hasProxy(node) ? undefined : mark;
}

/** Whether `value` is a part of a store, ours or not. */
export const isStored = (value: unknown): value is Node =>
  isObject(value) && !!(value[$PROXY] || labelOfNode(value) || value[MARK]);

/** The store proxy for the root of a store, which may be a part of a plain store. */
export function toRootProxy(
  node: Node,
  options: { name?: string } | undefined,
  backing: Backing,
): Node {
  const proxy = expose(node);
  if (isServer) return proxy;
  const name = options?.name;
  const [, set] = runWrites(() => createStore<object>(proxy, name ? { name } : undefined));
  if (hasProxy(node)) (backing as ProxyBacking).root = { node, set };
  return proxy;
}

export const accessorsOf = (node: Node): Accessors | undefined =>
  (labelOfNode(node) ?? labelOf(node))?.accessors;

/** The getter or setter at a key. The way to a proxy's label is long, and most keys need none. */
export const accessorAt = (node: Node, key: Key): PropertyDescriptor | undefined =>
  getRegistry().accessorKeys.has(key) ? accessorsOf(node)?.get(key) : undefined;

/** Where a node's latest values can be read, inside an update. */
export const dataOf = (node: Node): Node => labelOf(node)?.latest ?? node;

/** A node's latest values, in an object that may be changed and is no part of a store, if we keep them. */
export function latestOf(node: Node): Node | undefined {
  const label = keptLabelOf(node);
  return label && (label.latest ?? (ownLabelOf(node, label).latest = copySeed(node, label)));
}

export function copySeed(seed: Node, { accessors }: Label): Node {
  if (!Array.isArray(seed)) {
    return accessors || !Object.getPrototypeOf(seed)
      ? Object.create(Object.getPrototypeOf(seed), Object.getOwnPropertyDescriptors(seed))
      : { ...seed };
  }
  const copy = seed.slice() as Node & unknown[];
  for (const key of namedKeys(seed))
    Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(seed, key)!);
  return copy;
}

/** Solid's `snapshot` enters no object that lacks a proxy, so each that leads to a write needs one. */
export const reveal = (node: Node): void => void expose(node);

/** Keeps stores from wrapping a class instance, which would break its private fields. */
export function keepOpaque(value: unknown): void {
  markRaw(value);
}

/** Whether readers see a write without a flush. */
export const showsWritesAtOnce: boolean = isServer;
