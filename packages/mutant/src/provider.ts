import { createContext, createMemo, provide, untrack, useContext } from "@x/core";
import type { Accessor, View } from "@x/core";
import type { ExtensibleStore } from "./extension.ts";
import type { MutantStore } from "./store.types.ts";

/**
 * Where an app declares its store's type, once, for all the hooks.
 *
 * @example
 * declare module "@x/mutant" {
 *   interface Register {
 *     store: typeof store;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add its one member
export interface Register {}

type RegisteredStore = Register extends { store: infer Store } ? Store : MutantStore<unknown>;

export type RegisteredState = RegisteredStore["state"];

const context = /* @__PURE__ */ createContext<Accessor<RegisteredStore> | null>(null);

/**
 * Gives the hooks below it their store. Providers nest, and the nearest one counts.
 *
 * @example
 * <Provider store={store}>
 *   <App />
 * </Provider>
 */
export function Provider(props: { store: ExtensibleStore<unknown>; children?: View }): View {
  // Memoised, as `store={createMutantStore(…)}` would otherwise make a store for each read.
  const store = createMemo(() => props.store as RegisteredStore);
  return provide(context, store, () => props.children);
}

/** Follows the `Provider`'s store, should it be swapped. */
export function useStoreAccessor(): Accessor<RegisteredStore> {
  const store = useContext(context);
  if (!store || !untrack(store)) {
    throw new Error(
      "No store was found. Call this hook in a component under <Provider store={store}>.",
    );
  }
  return store;
}

/**
 * The nearest `Provider`'s store.
 *
 * @example
 * const { state, dispatch } = useStore();
 */
export const useStore = (): RegisteredStore => untrack(useStoreAccessor());

/**
 * The `dispatch` of the nearest `Provider`'s store.
 *
 * @example
 * const dispatch = useDispatch();
 * <button onClick={() => dispatch({ type: "increment" })} />
 */
export function useDispatch(): RegisteredStore["dispatch"] {
  const store = useStoreAccessor();
  return (input) => untrack(store).dispatch(input);
}
