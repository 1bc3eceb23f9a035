import { isObject, runWrites } from "@x/core";
import type { Action } from "./action.types.ts";
import { refuseInMutator } from "./mutation.ts";
import type { Middleware } from "./store.types.ts";

const MAX_DEPTH = 500;

export interface Dispatcher {
  dispatch(input: unknown): unknown;
  /** Runs `body` as a dispatch: untracked, in one update, and within the limit on nesting. */
  enter<T>(label: unknown, body: () => T): T;
  /** How many dispatches are in progress. */
  depth: number;
  /** Counts the outermost dispatches. */
  run: number;
}

/** Sorts what `dispatch` is given, and passes plain actions through `middleware` to `apply`. */
export function createDispatcher(
  getState: () => unknown,
  middleware: readonly Middleware[] = [],
  apply: (action: Action) => void,
): Dispatcher {
  const dispatcher: Dispatcher = { dispatch, enter, depth: 0, run: 0 };

  function enter<T>(label: unknown, body: () => T): T {
    refuseInMutator();
    if (dispatcher.depth >= MAX_DEPTH) {
      throw new RangeError(
        `Dispatches are nested over ${MAX_DEPTH} deep at "${String(label)}". Does an effect feed itself?`,
      );
    }
    // Counted inside the update, so that what a Solid effect then dispatches is a run of its own.
    return runWrites(() => {
      if (!dispatcher.depth++) dispatcher.run++;
      try {
        return body();
      } finally {
        dispatcher.depth--;
      }
    });
  }

  function dispatch(input: unknown): unknown {
    if (input == null || input === false) return input;
    if (typeof input === "function" && !("type" in input))
      return enter("a thunk", () => input(dispatch, getState()));
    if (Array.isArray(input)) return enter("an array", () => input.map((item) => dispatch(item)));
    if (isObject(input) && typeof input.then === "function") {
      refuseInMutator();
      return Promise.resolve(input).then(dispatch);
    }
    const action = toAction(input);
    return enter(action.type, () => send(action));
  }

  // Middleware may call `next` later, from outside any dispatch.
  let send = (input: unknown): unknown => {
    const action = toAction(input);
    if (dispatcher.depth) apply(action);
    else enter(action.type, () => apply(action));
    return action;
  };
  const api = { getState, dispatch: dispatch as <Input>(input: Input) => Input };
  send = middleware
    .map((create) => create(api))
    .reduceRight((next, link) => link(next) as typeof send, send);

  return dispatcher;
}

function toAction(input: unknown): Action {
  if (isObject(input) && input.type != null) return input as unknown as Action;
  const got = isObject(input)
    ? `an object with no type, {${Object.keys(input)}}`
    : typeof input === "function"
      ? "an action creator that was not called"
      : `the ${typeof input} "${String(input)}"`;
  throw new TypeError(`Cannot dispatch ${got}. Pass { type }, a function, a promise or an array.`);
}
