import { isNode, withCollections, WrappedStore } from "@x/core";
import type { ForeignSetter } from "@x/core";
import { createRootWriter } from "./writer.ts";
import type { FluentStore } from "./writer.types.ts";

/**
 * The same pair as `createFluentStore`, for a store made elsewhere.
 *
 * @example
 * const [store, setStore] = createStore({ count: 0 });
 * const [read, write] = wrapFluentStore(store, setStore);
 * write.count(1);
 */
export function wrapFluentStore<T extends object>(
  store: T,
  setStore: ForeignSetter<NoInfer<T>>,
): FluentStore<T> {
  if (!isNode(store) || typeof setStore !== "function") {
    throw new TypeError("wrapFluentStore takes a store and its setter, as two arguments.");
  }
  const wrapped = withCollections(new WrappedStore(store, setStore));
  return [store, createRootWriter(store, wrapped)] as FluentStore<T>;
}
