import type { Action, Dispatch, UnknownAction } from "./action.types.ts";
import type { AnyMutator, Mutator } from "./mutator.types.ts";

/**
 * Runs after each action's mutation, untracked.
 *
 * @example
 * const log: Effect<State> = (state, action) => console.log(action.type, state.count);
 */
export type Effect<State, A extends Action = UnknownAction> = (
  state: State,
  action: A,
  dispatch: Dispatch<State, A>,
) => unknown;

/**
 * Redux's middleware signature. It sees plain actions alone.
 *
 * @example
 * const log: Middleware = () => (next) => (action) => (console.log(action), next(action));
 */
export type Middleware<State = unknown> = {
  // Methods, whose parameters are checked loosely, so that middleware typed for Redux fits.
  create(api: {
    getState(): State;
    dispatch<Input>(input: Input): Input;
  }): (next: (action: unknown) => unknown) => (action: UnknownAction) => unknown;
}["create"];

/**
 * Middleware under Redux's own contract. It sees whatever is dispatched, and the state that
 * `getState` returns never changes.
 *
 * @example
 * const log: ReduxMiddleware<State> = ({ getState }) => (next) => (input) => {
 *   const before = getState();
 *   const result = next(input);
 *   console.log(before, getState());
 *   return result;
 * };
 */
export type ReduxMiddleware<State = unknown> = {
  // A method, whose parameters are checked loosely, so that middleware typed for Redux fits.
  create(api: {
    getState(): State;
    dispatch<Input>(input: Input): Input;
  }): (next: (input: unknown) => unknown) => (input: unknown) => unknown;
}["create"];

/**
 * The third argument of `createMutantStore`, when it is more than an effect.
 *
 * @example
 * const options: MutantStoreOptions<State> = { name: "app", middleware: [logger] };
 */
export interface MutantStoreOptions<State, A extends Action = UnknownAction> {
  effect?: Effect<State, A> | null;
  /** Sees plain actions alone, and the live state. */
  middleware?: readonly Middleware<State>[];
  /** Sees whatever is dispatched, before `middleware` does, and an immutable state. */
  reduxMiddleware?: readonly ReduxMiddleware<State>[];
  /** The store's name in Solid's developer tools. */
  name?: string;
}

/**
 * One change, as in Immer. Its value is a plain copy.
 *
 * @example
 * const patch: Patch = { op: "replace", path: ["todos", 0, "done"], value: true };
 */
export interface Patch {
  op: "add" | "replace" | "remove";
  path: PropertyKey[];
  value?: unknown;
}

/**
 * One key that an action is about to change. Nothing in it is a copy: objects are the store's own.
 *
 * @example
 * store.subscribe({ beforeWrite: (action, changes: readonly Change[]) => count(changes.length) });
 */
export interface Change {
  op: Patch["op"];
  /** The object, array, Map or Set that changes. */
  target: object;
  /** The keys from the state to the value. A Set's key is its member. */
  path: PropertyKey[];
  /** Whether `path` led to `target` before the action too, and not only in the course of it. */
  isPlaced: boolean;
  value: unknown;
  previous: unknown;
}

/** A subscriber that hears of each action's changes before they are written. */
export interface ChangeObserver<A> {
  /** `run` is the same for all the actions of one outermost `dispatch`. It must not dispatch. */
  beforeWrite(action: A, changes: readonly Change[], run: number): void;
}

/**
 * What `createMutantStore` returns. Each member works when destructured.
 *
 * @example
 * const countOf = (store: MutantStore<{ count: number }>) => store.state.count;
 */
export interface MutantStore<State, A extends Action = UnknownAction> {
  /** The state, as a Solid store. */
  readonly state: State;
  readonly dispatch: Dispatch<State, A>;
  /** Swaps the mutator. The state stays, and new slices' defaults fill in. */
  readonly replaceMutator: { (next: Mutator<State, A>): void; (next: AnyMutator): void };
  readonly replaceEffect: (next: Effect<State, A> | null) => void;
  /** Calls `listener` after each action that succeeded. Returns the unsubscribe. */
  readonly subscribe: (
    listener: ((action: A, patches: Patch[]) => void) | ChangeObserver<A>,
  ) => () => void;
  /** A plain deep copy of the state, which later actions leave alone. */
  readonly snapshot: () => State;
}
