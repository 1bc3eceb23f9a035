import type { RawMutator } from "./mutation.ts";

/** How an extension reaches the mutator of a store, which is no part of the store's interface. */
export interface MutatorSource {
  get(): RawMutator;
  /** Calls `listener` after each `replaceMutator`. Returns the unsubscribe. */
  onReplace(listener: () => void): () => void;
}

/** By each store's `dispatch`, which a destructured or spread store still has. */
export const mutatorSources = /* @__PURE__ */ new WeakMap<object, MutatorSource>();
