import { $PROXY, createStore, getOwner, markRaw, reconcile, untrack } from "solid-js";
import type { StoreSetter } from "solid-js";
import { isServer, runWrites } from "./reactivity.ts";
import type { SetStoreFunction } from "./store.types.ts";

export type { SetStoreFunction };

/** The setter of a store made elsewhere. */
export type ForeignSetter<T> = StoreSetter<T> | SetStoreFunction<T>;

/**
 * An object or array of a store, in the form that is written. Here that is its proxy, or else a
 * copy that no reader has seen yet, which is written directly and needs no flush.
 */
export type Node = Record<PropertyKey, unknown>;

// Internal: Solid 2 lets a proxy be written, and shows its pending writes, while the setter of the
// store that first reached it is running, or once that setter's draft has reached it. All our
// nodes are reached through this one store, so its setter opens a Map's objects as well.
let gateway: [{ readonly node: unknown }, StoreSetter<{ readonly node: unknown }>] | undefined;
let passing: unknown;
let isOpen = false;

const getGateway = (): NonNullable<typeof gateway> =>
  (gateway ??= runWrites(() =>
    createStore({
      get node() {
        return passing;
      },
    }),
  ));

/** The node behind a store proxy or a view of it. Any other value is returned as it is. */
export const toNode = <T>(value: T): T => ((value as Node | undefined)?.[$PROXY] ?? value) as T;

/** Whether `value` is a store proxy. */
export const hasProxy = (value: Node): unknown => value[$PROXY];

/** The store proxy that readers see for `node`. */
export function toProxy(node: Node, options?: { name?: string }): Node {
  if (isServer) return node;
  passing = toNode(node);
  const proxy = untrack(() => getGateway()[0].node as Node);
  passing = undefined;
  if (options?.name) createStore(proxy, { name: options.name });
  return proxy;
}

/** Whether `value` only seeded a node, and so does not follow its changes. `snapshot` leaks these. */
export const isSeed = (value: Node): boolean =>
  !isServer && !hasProxy(value) && !(value instanceof Map || value instanceof Set);

/** Keeps stores from wrapping a class instance, which would break its private fields. */
export function keepOpaque(value: unknown): void {
  if (typeof value === "object") markRaw(value);
}

const writable = (node: Node): Node => (hasProxy(node) ? toProxy(node) : node);

export function setKey(node: Node, key: PropertyKey, value: unknown): void {
  const proxy = writable(node);
  const { get, set } = Object.getOwnPropertyDescriptor(proxy, key) ?? {};
  // Solid 2 would put the value in the accessor's place.
  if (set) set.call(proxy, value);
  else if (get) throw new TypeError(`Cannot set "${String(key)}", which has only a getter.`);
  else proxy[key] = value;
}

export function deleteKey(node: Node, key: PropertyKey): void {
  delete writable(node)[key];
}

/** Whether an object's keys can be put in another order. In a browser, Solid 2 decides it. */
export const canReorderKeys: boolean = isServer;

/** The plain data behind a store proxy. Any other value is returned as it is. */
export { snapshot as unwrapStore } from "solid-js";

function runInSetter<T>(setStore: unknown, body: () => T): T {
  let result: T;
  (setStore as StoreSetter<unknown>)(() => {
    result = body();
  });
  return result!;
}

function openGateway<T>(body: () => T): T {
  const wasOpen = isOpen;
  isOpen = true;
  try {
    return runWrites(() => runInSetter(getGateway()[1], body));
  } finally {
    isOpen = wasOpen;
  }
}

/**
 * Like `runWrites`; in `body`, nodes can be written and reads see the writes before them.
 * As in any Solid 2 setter, a computation that runs in `body` does not track the open stores.
 */
export const runUpdate = <T>(body: () => T): T =>
  isServer || (isOpen && !getOwner()) ? body() : openGateway(body);

/** Like `runUpdate`, for a store made elsewhere: its setter is called once. */
export const runForeignUpdate = <T>(setStore: unknown, body: () => T): T =>
  // The server's store is the plain object, and its setter warns.
  isServer ? body() : runWrites(() => runInSetter(setStore, () => openGateway(body)));

/** Whether reads of our stores see pending writes here. */
export const seesPendingWrites = (): boolean => isOpen;

/** Whether an updater that returned nothing came from `reconcile`, and so has done its writing. */
export const isReconciler = (updater: unknown): boolean =>
  // Internal: nothing marks these functions, but they all have one source text.
  String(updater) === String(reconcile(undefined));
