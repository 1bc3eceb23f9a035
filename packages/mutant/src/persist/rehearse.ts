import type { Action } from "../action.types.ts";
import { createMutantStore } from "../create-mutant-store.ts";
import { recipeOf } from "../extension.ts";
import type { ExtensibleStore } from "../extension.ts";
import { storeInternals } from "../store-internals.ts";

/**
 * What the mutator of `store` makes of `state`, in a store of its own with no middleware, effect or subscriber.
 * It gives nothing if the mutator throws, or if an action is an undo or the like, which is bound to
 * the real store.
 */
export function rehearse(
  store: ExtensibleStore<unknown>,
  state: unknown,
  actions: readonly Action[],
): { state: unknown } | undefined {
  const mutator = storeInternals.get(store.dispatch)?.getMutator();
  if (!mutator || actions.some(recipeOf)) return undefined;
  try {
    const standIn = createMutantStore<unknown, unknown, Action>(mutator, state);
    for (const action of actions) standIn.dispatch(action);
    return { state: standIn.snapshot() };
  } catch {
    return undefined;
  }
}
