import { createDerived } from "@x/core";
import type { Accessor } from "@x/core";
import { useStoreAccessor } from "./provider.ts";
import type { RegisteredState } from "./provider.ts";

type Selectors<State> = Record<string, (state: State) => unknown>;

type Selected<Given extends Selectors<never>> = {
  readonly [Name in keyof Given]: ReturnType<Given[Name]>;
};

/** A selector that the hooks take apart, to memoise each of its parts alone. */
type StructuredSelector<State, Result> = {
  (state: State): Result;
  readonly selectors: Selectors<State>;
};

/** An object with a getter for each selector. */
function toGetters(
  selectors: Selectors<never>,
  bind: (selector: (state: never) => unknown) => Accessor<unknown>,
): object {
  const result = {};
  for (const [name, selector] of Object.entries(selectors)) {
    Object.defineProperty(result, name, { enumerable: true, get: bind(selector) });
  }
  return result;
}

/**
 * Several selectors as one, to pass to `useSelector` or `useStructuredSelector`.
 *
 * @example
 * const selectTotals = createStructuredSelector({ count: (state) => state.todos.length });
 */
export function createStructuredSelector<
  Given extends Selectors<never> = Selectors<RegisteredState>,
>(selectors: Given & Contextual): StructuredSelector<StateFor<Given>, Selected<Given>> {
  const select = (state: never): object =>
    toGetters(selectors, (selector) => () => selector(state));
  return Object.assign(select, { selectors }) as never;
}

/** With no store registered, selectors name the state's type themselves. */
type Contextual = unknown extends RegisteredState ? unknown : Selectors<RegisteredState>;

type StateFor<Given extends Selectors<never>> = Given[keyof Given] extends (
  state: infer State,
) => unknown
  ? State
  : never;

/**
 * A memoised accessor for a part of the nearest `Provider`'s state.
 *
 * @example
 * const count = useSelector((state) => state.counter.value);
 */
export function useSelector<Result, State extends RegisteredState = RegisteredState>(
  selector: (state: State) => Result,
  equals?: false | ((previous: Result, next: Result) => boolean),
): Accessor<Result> {
  const store = useStoreAccessor();
  if (!("selectors" in selector))
    return createDerived(() => selector(store().state as State), equals);
  const selected = useStructuredSelector(selector as StructuredSelector<State, Result>);
  return () => selected;
}

/**
 * An object of getters, one for each selector, each memoised alone. It can be spread.
 *
 * @example
 * const totals = useStructuredSelector({ count: (state) => state.todos.length });
 * <Totals {...totals} />
 */
export function useStructuredSelector<Result, State extends RegisteredState>(
  selector: StructuredSelector<State, Result>,
): Result;
export function useStructuredSelector<Given extends Selectors<never>>(
  selectors: Given & Contextual,
): Selected<Given>;
export function useStructuredSelector(
  given: Selectors<never> | StructuredSelector<never, unknown>,
): unknown {
  // For its error, should there be no selector to raise it.
  useStoreAccessor();
  return toGetters(typeof given === "function" ? given.selectors : given, (selector) =>
    useSelector(selector as (state: unknown) => unknown),
  );
}
