/**
 * A plain action.
 *
 * @example
 * const reset: Action<"reset"> = { type: "reset" };
 */
export interface Action<Type extends string = string> {
  type: Type;
}

/**
 * An action as a mutator sees it when its type is not declared.
 *
 * @example
 * const isReset = (action: UnknownAction) => action.type === "reset";
 */
export interface UnknownAction extends Action {
  [key: string]: unknown;
}

/**
 * A function to dispatch. Its `state` is current, even after an `await`.
 *
 * @example
 * const load: Thunk<State> = async (dispatch) => dispatch(actions.loaded(await fetchTodos()));
 */
export type Thunk<State, A extends Action = UnknownAction, Result = unknown> = (
  dispatch: Dispatch<State, A>,
  state: State,
) => Result;

/** An interface has no index signature, so an open set of actions takes any `Action` as well. */
type Accepted<A extends Action> = string extends A["type"] ? Action | UnknownAction : A;

export type Dispatchable<State, A extends Action> =
  | Accepted<A>
  | Thunk<State, A>
  | PromiseLike<Dispatchable<State, A> | void>
  | readonly Dispatchable<State, A>[]
  | readonly []
  | null
  | undefined
  | false;

type Dispatched<Input> = Input extends (...args: never[]) => infer Result
  ? Result
  : Input extends PromiseLike<infer Resolved>
    ? Promise<Awaited<Dispatched<Resolved>>>
    : Input extends readonly (infer Item)[]
      ? Item[] extends Input
        ? Dispatched<Item>[]
        : { -readonly [K in keyof Input]: Dispatched<Input[K]> }
      : Input;

/**
 * A store's `dispatch`. It takes an action, a thunk, a promise, an array of these, or nothing.
 *
 * @example
 * const reset = (dispatch: Dispatch<State>) => dispatch({ type: "reset" });
 */
export type Dispatch<State, A extends Action = UnknownAction> = <
  Input extends Dispatchable<State, A>,
>(
  input: Input,
) => Dispatched<Input>;
