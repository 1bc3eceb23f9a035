import { isTracking, memosTakeIds } from "@x/core";
import type { Accessor } from "@x/core";
import type { RegisteredState } from "./provider.ts";
import { memoise } from "./selectors.ts";
import type { AnySelector } from "./selectors.ts";

type Inputs<State> = ((state: State) => unknown)[];

/** TypeScript checks the combiner once before it has inferred the inputs, and that must pass. */
type Accessors<Given extends Inputs<never>> =
  Inputs<unknown> extends Given
    ? never[]
    : { [Index in keyof Given]: Accessor<ReturnType<Given[Index]>> };

type StateFor<Given extends Inputs<never>> = Given[number] extends (state: infer State) => unknown
  ? State
  : never;

/**
 * One selector from several. Each input is memoised, and the combiner gets their accessors, so it
 * reruns only when one that it read has changed. `composeSelectors<State>()` fixes the state's type.
 *
 * @example
 * const selectOpenRoom = composeSelectors(
 *   [(state) => state.rooms, (state) => state.openId],
 *   (rooms, openId) => rooms()[openId()],
 * );
 */
export function composeSelectors<State = RegisteredState>(): <Given extends Inputs<State>, Result>(
  selectors: readonly [...Given],
  combiner: (...inputs: Accessors<Given>) => Result,
) => (state: State) => Result;
export function composeSelectors<Given extends Inputs<RegisteredState>, Result>(
  selectors: readonly [...Given],
  combiner: (...inputs: Accessors<Given>) => Result,
): (state: StateFor<Given>) => Result;
export function composeSelectors<Given extends Inputs<never>, Result>(
  selectors: readonly [...Given],
  combiner: (...inputs: Accessors<Given>) => Result,
): (state: StateFor<Given>) => Result;
export function composeSelectors(
  selectors?: readonly AnySelector[],
  combiner?: AnySelector,
): unknown {
  if (!selectors && !combiner) return composeSelectors;
  const isFunction = (value: unknown): boolean => typeof value === "function";
  if (!Array.isArray(selectors) || !selectors.every(isFunction) || !isFunction(combiner)) {
    throw new TypeError(
      "composeSelectors takes an array of selectors, and then a function that combines them.",
    );
  }
  return compose(selectors, combiner!);
}

function compose(selectors: readonly AnySelector[], combiner: AnySelector): AnySelector {
  const memoiseInputs = (getArgs: Accessor<unknown[]>): Accessor<unknown>[] =>
    selectors.map((selector) => memoise(selector, getArgs));

  const composed: AnySelector = (...args) => {
    // Outside a computation, as in a thunk, nothing would rerun, or ever dispose of a memo.
    // The server makes none either, so none may take a hydration id.
    const inputs =
      isTracking() && !memosTakeIds()
        ? memoiseInputs(() => args)
        : selectors.map((selector) => () => selector(...args));
    return combiner(...(inputs as never[]));
  };
  composed.memoise = (getArgs, equals) => {
    const inputs = memoiseInputs(getArgs);
    return memoise(combiner, () => inputs, equals);
  };
  return composed;
}
