import { createDerived } from "@x/core";
import type { Accessor } from "@x/core";
import { useStoreAccessor } from "./provider.ts";
import type { RegisteredState } from "./provider.ts";

type Selectors<State> = Record<string, (state: State) => unknown>;

/** The parts of a combiner, which take the accessors of `composeSelectors`. */
type Combiners = Record<string, (...inputs: Accessor<never>[]) => unknown>;

type Selected<Given extends Record<string, AnySelector>> = {
  readonly [Name in keyof Given]: ReturnType<Given[Name]>;
};

/** A selector that the hooks take apart, to memoise each of its parts alone. */
type StructuredSelector<State, Result> = {
  (state: State): Result;
  readonly selectors: Selectors<State>;
};

type Equals = false | ((previous: never, next: never) => boolean);

/** A selector as this module sees it. One that is made of others knows how to memoise them. */
export interface AnySelector {
  (...args: never[]): unknown;
  memoise?(getArgs: Accessor<unknown[]>, equals?: Equals): Accessor<unknown>;
}

/** An accessor for what `selector` makes of its arguments, with a memo for each of its parts. */
export const memoise = (
  selector: AnySelector,
  getArgs: Accessor<unknown[]>,
  equals?: Equals,
): Accessor<unknown> =>
  selector.memoise?.(getArgs, equals) ??
  createDerived(() => selector(...(getArgs() as never[])) as never, equals);

/** An object with a getter for each selector. */
function toGetters(
  selectors: Record<string, AnySelector>,
  bind: (selector: AnySelector) => Accessor<unknown>,
): object {
  const result = {};
  for (const [name, selector] of Object.entries(selectors)) {
    Object.defineProperty(result, name, { enumerable: true, get: bind(selector) });
  }
  return result;
}

/**
 * Several selectors as one: for `useSelector`, for `useStructuredSelector`, or as the combiner of
 * `composeSelectors`.
 *
 * @example
 * const selectTotals = createStructuredSelector({ count: (state) => state.todos.length });
 */
export function createStructuredSelector<
  Given extends Selectors<never> = Selectors<RegisteredState>,
>(selectors: Given & Contextual): StructuredSelector<StateFor<Given>, Selected<Given>>;
export function createStructuredSelector<Given extends Combiners>(
  combiners: Given,
): (...inputs: InputsFor<Given[keyof Given]>) => Selected<Given>;
export function createStructuredSelector(selectors: Record<string, AnySelector>): AnySelector {
  const select = (...args: never[]): object => toGetters(selectors, (part) => () => part(...args));
  return Object.assign(select, {
    selectors,
    memoise(getArgs: Accessor<unknown[]>) {
      const selected = toGetters(selectors, (part) => memoise(part, getArgs));
      return () => selected;
    },
  });
}

/** With no store registered, selectors name the state's type themselves. */
type Contextual = unknown extends RegisteredState ? unknown : Selectors<RegisteredState>;

type StateFor<Given extends Selectors<never>> = Given[keyof Given] extends (
  state: infer State,
) => unknown
  ? State
  : never;

/** The parameters of the part that takes the most, as they suit every other part too. */
type InputsFor<Parts, Part = Parts> = Part extends (...inputs: infer Inputs) => unknown
  ? [Parts] extends [(...inputs: Inputs) => unknown]
    ? Inputs
    : never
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
  return memoise(selector, () => [store().state], equals) as Accessor<Result>;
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
  if (typeof given === "function" && !given.selectors) {
    throw new TypeError(
      "useStructuredSelector takes { name: selector }. For a single selector, call useSelector.",
    );
  }
  const store = useStoreAccessor();
  return toGetters(typeof given === "function" ? given.selectors : given, (part) =>
    memoise(part, () => [store().state]),
  );
}
