import { createPathSetter, createState, isObject, PathStore, untrack, viewLatest } from "@x/core";
import type { SetStoreFunction, StoreOptions } from "@x/core";
import type { Handlers, Reducer } from "./actions.types.ts";
import { createDispatcher, refuse } from "./dispatcher.ts";
import type { Dispatcher, LooseDispatcher, RouteDispatcher, Routes } from "./dispatcher.types.ts";

type Setup = (set: unknown, store: unknown, dispatch: unknown) => Handlers;

/**
 * A Solid store with named actions. `setup` runs once and returns their handlers, which may be
 * grouped in nested objects. Payloads and results are inferred from them.
 *
 * @example
 * const [store, dispatch] = createReducer(
 *   (set) => ({ add: (amount: number) => set("count", (count) => count + amount) }),
 *   { count: 0 },
 * );
 * dispatch("add", 2);
 */
export function createReducer<State extends object, Given extends Handlers>(
  setup: (set: SetStoreFunction<State>, store: State, dispatch: LooseDispatcher) => Given,
  initial: State,
  options?: StoreOptions,
): [store: State, dispatch: RouteDispatcher<Routes<Given>>];
/**
 * A Solid store whose actions are declared, which also types the `dispatch` that `setup` gets.
 *
 * @example
 * const counter: Reducer<{ count: number }, { reset: void }> = (set) => ({
 *   reset: () => set("count", 0),
 * });
 * const [store, dispatch] = createReducer(counter, { count: 5 });
 */
export function createReducer<State extends object, Actions>(
  setup: Reducer<State, Actions>,
  initial: NoInfer<State>,
  options?: StoreOptions,
): [store: State, dispatch: Dispatcher<Actions>];
export function createReducer(
  setup: (set: never, store: never, dispatch: never) => unknown,
  initial: object,
  options?: StoreOptions,
): [object, unknown] {
  const store = new PathStore(true);
  const state = createState(initial, store, options);
  const handlers = new Map<string, (payload: unknown) => unknown>();

  const dispatch = createDispatcher((type, payload) => {
    const handler = handlers.get(type) ?? refuse(type, "found");
    return store.update(() => handler(payload));
  });

  const register = (group: Handlers, prefix: string): void => {
    for (const [name, member] of Object.entries(group)) {
      if (typeof member === "function") handlers.set(prefix + name, member.bind(group) as never);
      else if (isObject(member)) register(member, `${prefix}${name}.`);
    }
  };
  const set = createPathSetter(state, store);
  // The overloads have checked `setup` against the state and the actions.
  const given = untrack(() => (setup as Setup)(set, viewLatest(state), dispatch));
  if (!given) throw new TypeError("setup must return its handlers.");
  register(given, "");

  return [state, dispatch];
}
