import type { StoreSetter } from "solid-js";
import type { Key, Node } from "../../src/values/kinds.ts";
import { toWritable } from "./backing.ts";
import { isServer, runWrites } from "./reactivity.ts";
import { infoOf } from "./registry.ts";
import type { SetStoreFunction } from "./store.types.ts";

export type { SetStoreFunction };

/** The setter of a store made elsewhere. */
export type ForeignSetter<T> = StoreSetter<T> | SetStoreFunction<T>;

/** The latest values of `node`, to be changed, if we keep them. */
function latestOf(node: Node): Node | undefined {
  const info = infoOf(node);
  return info?.latest && toWritable(info);
}

/** Sets a key, and tells its readers. Only in the store's setter. */
export function setKey(node: Node, key: Key, value: unknown): void {
  node[key] = value;
  const latest = latestOf(node);
  if (latest) latest[key] = value;
}

export function deleteKey(node: Node, key: Key): void {
  delete node[key];
  delete latestOf(node)?.[key];
  infoOf(node)?.accessors?.delete(key);
}

/** Makes a key a getter or setter. */
export function defineKey(node: Node, key: Key, accessor: PropertyDescriptor): void {
  for (const target of [node, latestOf(node) ?? {}]) Object.defineProperty(target, key, accessor);
  const info = infoOf(node);
  if (info) (info.accessors ??= new Map()).set(key, accessor);
}

/** Puts `items` in an array from `index` on, and gives it `length`. */
export function setItems(node: Node, index: number, items: unknown[], length: number): void {
  const latest = latestOf(node);
  for (let offset = 0; offset < items.length; offset++) {
    const [key, item] = [index + offset, items[offset]];
    if (item === undefined && !(offset in items)) deleteKey(node, key);
    else if (!latest) node[key] = item;
    else if (!Object.is(latest[key], item) || item === undefined) node[key] = latest[key] = item;
  }
  if (latest?.length !== length) setKey(node, "length", length);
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
  runWrites(() => (setStore as StoreSetter<unknown>)(() => void (result = body())));
  return result!;
}

/** Calls a node's own setter so that readers hear of what it writes. */
export function callSetter(node: Node, set: (value: unknown) => void, value: unknown): void {
  set.call(node, value);
}
