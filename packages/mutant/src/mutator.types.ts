import type { Action, UnknownAction } from "./action.types.ts";

/**
 * Changes the state in place, or returns a new one.
 *
 * @example
 * const counter: Mutator<{ count: number }> = (state, action) => {
 *   if (action.type === "increment") state.count++;
 * };
 */
export type Mutator<State, A extends Action = UnknownAction> = (state: State, action: A) => unknown;

/**
 * A mutator that turns an `Initial` state, or a missing one, into a whole `State`.
 *
 * @example
 * const counter: FillingMutator<number> = mutatorWithDefault(() => 0, (count) => count);
 */
export interface FillingMutator<
  State,
  A extends Action = UnknownAction,
  Initial = State | undefined,
> {
  (state: Initial, action: A): State;
  /** A brand. It does not exist at run time. */
  readonly "~fills": true;
}

/** A method, whose parameters are checked loosely, so that a mutator may take fewer actions. */
export type AnyMutator = { mutate(state: never, action: Action): unknown }["mutate"];

export type StateOf<M> = M extends { "~fills": true; (...args: never[]): infer State }
  ? State
  : M extends (state: infer State, action: never) => unknown
    ? Exclude<State, undefined>
    : never;

export type InitialOf<M> = M extends (state: infer Initial, action: never) => unknown
  ? Initial
  : never;

type Declared<M> = M extends (state: never, action: infer A) => unknown
  ? A extends Action
    ? A
    : never
  : never;

/** The actions that any of the mutators declares. */
export type ActionOf<M> = [Declared<M>] extends [never] ? UnknownAction : Declared<M>;

type KeysWithDefault<Mutators> = {
  [Key in keyof Mutators]: undefined extends InitialOf<Mutators[Key]> ? Key : never;
}[keyof Mutators];

/** A key may be left out where its mutator has a default, and the whole if all have one. */
type CombinedInitial<Mutators> =
  | ({ [Key in KeysWithDefault<Mutators>]?: InitialOf<Mutators[Key]> } & {
      [Key in Exclude<keyof Mutators, KeysWithDefault<Mutators>>]: InitialOf<Mutators[Key]>;
    })
  | (keyof Mutators extends KeysWithDefault<Mutators> ? undefined : never);

export type Combined<Mutators> = FillingMutator<
  { [Key in keyof Mutators]: StateOf<Mutators[Key]> },
  ActionOf<Mutators[keyof Mutators]>,
  CombinedInitial<Mutators>
>;

/** A state that starts at `0` is a number, not the literal. */
export type Widened<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends boolean
      ? boolean
      : T;
