import type { StoreSetter } from "solid-js";
import type { Key, Node, NodePlace, Writer } from "../../src/values/kinds.ts";
import { accessorsOf, expose, hasProxy, keptLabelOf, labelOfNode, latestOf } from "./nodes.ts";
import { isServer, runWrites } from "./reactivity.ts";
import { getRegistry } from "./registry.ts";
import { ownLabelOf, seedOf } from "./seeds.ts";
import type { SetStoreFunction } from "./store.types.ts";

export type { SetStoreFunction };

/** The setter of a store made elsewhere. */
export type ForeignSetter<T> = StoreSetter<T> | SetStoreFunction<T>;

/** Gives a seed's proxy, ready to be written in the store's setter. */
type SeedWriter = Node | (() => Node);

/** A store made from a `snapshot` may have read the seed first. Its proxy is then opened for each write. */
function writerOf(node: Node): SeedWriter | undefined {
  const backing = keptLabelOf(node)?.backing;
  if (!backing) return undefined;
  const proxy = backing.wrap(node);
  return backing.opens(proxy) ? proxy : () => backing.wrap(node);
}

/** Readies a draft's node for a write. Those on the way to it get their proxies too: see `reveal`. */
export function prepareWrite(place: NodePlace): void {
  for (let step: NodePlace | undefined = place; step; step = step.parent)
    step.writer ??= writerOf(step.node);
}

/** Sets a key, and tells its readers. Only in the store's setter, and for a seed, with its writer. */
export function setKey(node: Node, key: Key, value: unknown, writer?: Writer): void {
  if (!writer) return void (node[key] = value);
  latestOf(node)![key] = value;
  const proxy = typeof writer === "function" ? (writer as () => Node)() : (writer as Node);
  proxy[key] = value;
}

export function deleteKey(node: Node, key: Key): void {
  delete expose(node)[key];
  delete latestOf(node)?.[key];
  accessorsOf(node)?.delete(key);
}

/** Makes a key a getter or setter. */
export function defineKey(node: Node, key: Key, accessor: PropertyDescriptor): void {
  for (const target of [expose(node), latestOf(node) ?? {}])
    Object.defineProperty(target, key, accessor);
  getRegistry().accessorKeys.add(key);
  const label = labelOfNode(node);
  if (!label) return;
  const own = ownLabelOf(hasProxy(node) ? seedOf(node)! : node, label);
  (own.accessors ??= new Map()).set(key, accessor);
}

/** Puts `items` in an array from `index` on, and gives it `length`. */
export function setItems(node: Node, index: number, items: unknown[], length: number): void {
  const [latest, proxy] = [latestOf(node), expose(node)];
  for (let offset = 0; offset < items.length; offset++) {
    const [key, item] = [index + offset, items[offset]];
    if (item === undefined && !(offset in items)) deleteKey(node, key);
    else if (!latest) proxy[key] = item;
    else if (!Object.is(latest[key], item) || item === undefined) proxy[key] = latest[key] = item;
  }
  if (latest?.length === length) return;
  if (latest) latest.length = length;
  proxy.length = length;
}

/** Moves an object's key to the end of the latest values. Solid decides where readers see it. */
export function moveKeyLast(node: Node, key: Key): void {
  const data = isServer ? node : latestOf(node)!;
  const property = Object.getOwnPropertyDescriptor(data, key)!;
  delete data[key];
  Object.defineProperty(data, key, property);
}

/** Runs `body` as one update of a store made elsewhere, whose setter is called once. */
export function runForeignUpdate<T>(setStore: unknown, body: () => T): T {
  // The server's store is the plain object, and its setter may warn.
  if (isServer) return body();
  let result: T;
  // The state is given back, since a path setter would take `undefined` for "delete this key".
  const updater = (...given: unknown[]): unknown => ((result = body()), given[0]);
  runWrites(() => (setStore as StoreSetter<unknown>)(updater));
  return result!;
}

/** Calls a node's own setter so that readers hear of what it writes. */
export function callSetter(node: Node, set: (value: unknown) => void, value: unknown): void {
  set.call(node, value);
}
