import type { SetStoreFunction } from "@x/core";
import type { Dispatcher } from "./dispatcher.types.ts";

/**
 * Marks a group in a declaration of actions, where a plain object type would be a payload.
 *
 * @example
 * type Actions = { todos: NestedRecord<{ add: string; clear: void }> };
 */
export interface NestedRecord<Actions> {
  readonly "~group": Actions;
}

type Handler<Payload> = 0 extends 1 & Payload
  ? (payload?: unknown) => unknown
  : [Payload] extends [NestedRecord<infer Group>]
    ? ActionMap<Group>
    : [Payload] extends [void]
      ? () => unknown
      : undefined extends Payload
        ? (payload?: Payload) => unknown
        : (payload: Payload) => unknown;

/**
 * The handlers for declared actions. `Actions` maps each name to its payload, `void` for none.
 *
 * @example
 * const handlers: ActionMap<{ greet: string }> = { greet: (name) => console.log(name) };
 */
export type ActionMap<Actions> = { [Name in keyof Actions]-?: Handler<Actions[Name]> };

/**
 * A `setup` function for declared actions.
 *
 * @example
 * const counter: Reducer<{ count: number }, { set: number }> = (set) => ({
 *   set: (count) => set("count", count),
 * });
 */
export type Reducer<State, Actions> = (
  set: SetStoreFunction<State>,
  store: State,
  dispatch: Dispatcher<Actions>,
) => ActionMap<Actions>;

/** What `setup` may return. */
export interface Handlers {
  [name: string]: ((payload: never) => unknown) | Handlers;
}
