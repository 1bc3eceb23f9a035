/**
 * A function that makes the actions of one type, with what Redux's tools look for on it.
 *
 * @example
 * if (todos.actions.add.match(action)) console.log(action.payload);
 */
export interface ActionCreator<Type extends string, Args extends unknown[]> {
  (...payload: Args): { type: Type; payload: PayloadOf<Args> };
  readonly type: Type;
  /** Whether `action` has this type. It works when detached, as in `actions.filter(add.match)`. */
  readonly match: (action: unknown) => action is { type: Type; payload: PayloadOf<Args> };
  toString(): Type;
}

type PayloadOf<Args extends unknown[]> = Args extends [] ? undefined : Args[0];

export function createActionCreator(type: string): ActionCreator<string, [payload: unknown]> {
  return Object.assign((payload: unknown) => ({ type, payload }), {
    type,
    match: (action: unknown): action is { type: string; payload: unknown } =>
      // A creator has the type too, and is no action.
      typeof action === "object" && !!action && "type" in action && action.type === type,
    // Without one of its own, redux-saga takes a function for a predicate, which is always true.
    toString: () => type,
  });
}
