import type { RawMutator } from "./mutation.ts";

/** What `persist` needs of a store that is no part of the store's interface. */
export interface StoreInternals {
  /** The state with the writes that Solid 2 has not yet shown, even where the root was replaced. */
  getState(): unknown;
  getMutator(): RawMutator;
  /** Calls `listener` after each `replaceMutator`. Returns the unsubscribe. */
  onReplace(listener: () => void): () => void;
}

/** By each store's `dispatch`, which a destructured or spread store still has. */
export const storeInternals = /* @__PURE__ */ new WeakMap<object, StoreInternals>();
