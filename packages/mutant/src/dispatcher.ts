import { isDryRun, isObject, runWrites } from "@x/core";
import type { Action } from "./action.types.ts";
import { refuseInMutator } from "./mutation.ts";
import type { MutantStoreOptions } from "./store.types.ts";

const MAX_DEPTH = 500;

type Send = (input: unknown) => unknown;

export interface Dispatcher {
  dispatch: Send;
  /** Runs `body` as the dispatch of `input`: untracked, in one update, and not nested too deep. */
  enter<T>(input: unknown, body: (input: unknown) => T): T;
  /** How many dispatches are in progress. */
  depth: number;
  /** Counts the outermost dispatches. */
  run: number;
}

/** What a dispatcher needs of its store. */
interface Target {
  /** The live state, for thunks and `middleware`. */
  getState(): unknown;
  /** The immutable state, for `reduxMiddleware`. */
  getCurrent(): unknown;
  apply(action: Action): void;
}

/**
 * What is dispatched goes through `reduxMiddleware`, is unpacked into plain actions, goes through
 * `middleware`, and is applied. What comes out of a thunk, a promise or an array starts again.
 */
export function createDispatcher(
  { getState, getCurrent, apply }: Target,
  { middleware = [], reduxMiddleware = [] }: MutantStoreOptions<unknown, Action>,
): Dispatcher {
  const dispatcher: Dispatcher = { dispatch, enter, depth: 0, run: 0 };

  function enter<T>(input: unknown, body: (input: unknown) => T): T {
    refuseInMutator();
    if (dispatcher.depth >= MAX_DEPTH) {
      const name = String((input as Partial<Action>).type ?? "a thunk or an array");
      throw new RangeError(
        `Dispatches are nested over ${MAX_DEPTH} deep at "${name}". Does an effect feed itself?`,
      );
    }
    // Counted inside the update, so that what a Solid effect then dispatches is a run of its own.
    return runWrites(() => {
      if (!dispatcher.depth++) dispatcher.run++;
      try {
        return body(input);
      } finally {
        dispatcher.depth--;
      }
    });
  }

  function dispatch(input: unknown): unknown {
    return input == null || input === false || isDryRun() ? input : enter(input, sendInput);
  }

  function unpack(input: unknown): unknown {
    if (typeof input === "function" && !("type" in input)) return input(dispatch, getState());
    if (Array.isArray(input)) return input.map((item) => dispatch(item));
    if (isObject(input) && typeof input.then === "function") {
      return Promise.resolve(input).then(dispatch);
    }
    return sendAction(toAction(input));
  }

  function applyAction(input: unknown): Action {
    const action = toAction(input);
    apply(action);
    return action;
  }

  function chain(list: typeof middleware, getState: () => unknown, last: Send): Send {
    if (!list.length) return last;
    const api = { getState, dispatch: dispatch as <Input>(input: Input) => Input };
    // Middleware may call `next` later, from outside any dispatch.
    const end: Send = (input) => (dispatcher.depth ? last(input) : enter(input, last));
    return list.map((create) => create(api)).reduceRight((next, link) => link(next) as Send, end);
  }

  // Middleware that dispatches while it is being made reaches the store directly.
  let sendAction: Send = applyAction;
  let sendInput: Send = unpack;
  sendAction = chain(middleware, getState, applyAction);
  sendInput = chain(reduxMiddleware, getCurrent, unpack);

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
