import type { Action, UnknownAction } from "./action.types.ts";
import type { Effect } from "./store.types.ts";

/**
 * One effect that runs several, in order.
 *
 * @example
 * const store = createMutantStore(mutator, {}, combineEffects(log, save));
 */
export function combineEffects<State, A extends Action = UnknownAction>(
  ...effects: Effect<State, A>[]
): Effect<State, A> {
  return (state, action, dispatch) => {
    for (const effect of effects) effect(state, action, dispatch);
  };
}
