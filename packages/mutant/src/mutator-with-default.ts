import type { Action, UnknownAction } from "./action.types.ts";
import { ownCopy, nextState } from "./mutation.ts";
import type { RawMutator } from "./mutation.ts";
import type { FillingMutator, Mutator } from "./mutator.types.ts";

/**
 * A mutator that starts from `makeDefault()` when its state is `undefined`.
 *
 * @example
 * const counter = mutatorWithDefault(
 *   () => ({ value: 0 }),
 *   (state, action) => {
 *     if (action.type === "increment") state.value++;
 *   },
 * );
 */
export function mutatorWithDefault<Default, State = Default, A extends Action = UnknownAction>(
  makeDefault: () => Default & NoInfer<State>,
  mutator: Mutator<State, A>,
): FillingMutator<NoInfer<State>, NoInfer<A>>;
export function mutatorWithDefault(
  makeDefault: () => unknown,
  mutator: Mutator<never, never>,
): unknown {
  return (state: unknown, action: Action) =>
    nextState(mutator as RawMutator, state === undefined ? ownCopy(makeDefault()) : state, action);
}
