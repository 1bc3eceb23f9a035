import { $PROXY } from "solid-js";
import { $RAW, createStore, produce } from "solid-js/store";
import type { SetStoreFunction } from "solid-js/store";
import { isServer } from "solid-js/web";
import { runWrites } from "./reactivity.ts";

export type { SetStoreFunction };

/** The setter of a store made elsewhere. */
export type ForeignSetter<T> = SetStoreFunction<T>;

/** An object or array of a store, in the form that is written. Here, the one behind the proxy. */
export type Node = Record<PropertyKey, unknown>;

// Internal: Solid walks every value that it is given, in search of proxies, unless the value
// answers `$RAW`. Ours hold none, and the walk would make a write cost by the size of the value.
const unwalked = (value: unknown): Node => ({ [$RAW]: value });

/** The node behind a store proxy. Any other value is returned as it is. */
export const toNode = <T>(value: T): T => ((value as Node | undefined)?.[$RAW] ?? value) as T;

/** Whether `value` is a store proxy, or a node that has one. */
export const hasProxy = (value: Node): unknown => value[$PROXY];

/** The store proxy that readers see for `node`. */
export function toProxy(node: Node, options?: { name?: string }): Node {
  return isServer ? node : ((node[$PROXY] ?? createStore(unwalked(node), options)[0]) as Node);
}

/** Whether `value` only seeded a node, and so does not follow its changes. Never, here. */
export const isSeed: (value: Node) => boolean = () => false;

/** Keeps stores from wrapping a class instance. Solid 1 never does. */
export const keepOpaque: (value: unknown) => void = () => {};

export function setKey(target: Node, key: PropertyKey, value: unknown): void {
  const node = toNode(target);
  // A node with no proxy has had no reader. On the server that is every node.
  if (hasProxy(node)) {
    produce((draft: Node) => {
      // Solid deletes a key that is set to `undefined`, and tells nobody when it was absent.
      if (value === undefined) draft[key] = null;
      draft[key] = typeof value === "object" && value ? unwalked(value) : value;
    })(node);
    if (value !== undefined) return;
  }
  node[key] = value;
}

export function deleteKey(target: Node, key: PropertyKey): void {
  const node = toNode(target);
  // First too, as Solid cannot assign over a getter.
  delete node[key];
  setKey(node, key, undefined);
  delete node[key];
}

/** Whether an object's keys can be put in another order, by moving them in its node. */
export const canReorderKeys: boolean = true;

/** The plain data behind a store proxy. Any other value is returned as it is. */
export { toNode as unwrapStore };

/** Like `runWrites`; in `body`, nodes can be written and reads see the writes before them. */
export const runUpdate: <T>(body: () => T) => T = runWrites;

/** Like `runUpdate`, for a store made elsewhere: its setter is called once. */
export function runForeignUpdate<T>(setStore: unknown, body: () => T): T {
  return runWrites(() => {
    let result: T;
    (setStore as (updater: (state: unknown) => unknown) => void)((state) => {
      result = body();
      return state;
    });
    return result!;
  });
}

/** A read-only view of `store` that shows each write at once. Solid 1's stores all do. */
export const viewLatest = <T>(store: T): T => store;

/** Whether an updater that returned nothing came from `reconcile`. Here, that returns a value. */
export const isReconciler: (updater: unknown) => boolean = () => false;
