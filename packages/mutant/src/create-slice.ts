import type { Action, UnknownAction } from "./action.types.ts";
import { mutatorWithDefault } from "./mutator-with-default.ts";
import type { FillingMutator } from "./mutator.types.ts";

type Mutators<State> = Record<string, (state: State, payload: never) => unknown>;

type ActionCreator<Type, Mutator> = Mutator extends (
  state: never,
  ...payload: infer Args
) => unknown
  ? ((...payload: Args) => { type: Type; payload: Args extends [] ? undefined : Args[0] }) & {
      readonly type: Type;
    }
  : never;

/**
 * What `createSlice` returns.
 *
 * @example
 * const { mutator, actions } = createSlice({ name: "count", initialState: 0, mutators: {} });
 */
export interface Slice<State, Name extends string, Given> {
  mutator: FillingMutator<State>;
  /** An action creator for each mutator. Its `type` is that of its actions. */
  actions: { [Key in keyof Given & string]: ActionCreator<`${Name}/${Key}`, Given[Key]> };
}

/**
 * A mutator and its action creators. Under `combineMutators` it runs for its own actions alone.
 *
 * @example
 * const todos = createSlice({
 *   name: "todos",
 *   initialState: [] as string[],
 *   mutators: { add: (state, text: string) => state.push(text) },
 * });
 * todos.actions.add("milk"); // { type: "todos/add", payload: "milk" }
 */
export function createSlice<State, Name extends string, Given extends Mutators<State>>(options: {
  name: Name;
  initialState: State | (() => State);
  mutators: Given & Mutators<NoInfer<State>>;
}): Slice<State, Name, Given> {
  const { name, initialState, mutators } = options;
  if (!name || !mutators)
    throw new TypeError("createSlice needs { name, initialState, mutators }.");
  const byType = new Map<string, (state: State, payload: never) => unknown>();
  const actions = Object.entries(mutators).map(([key, mutator]) => {
    const type = `${name}/${key}`;
    byType.set(type, mutator);
    return [
      key,
      Object.assign((payload: unknown): Action & UnknownAction => ({ type, payload }), { type }),
    ];
  });
  const mutator = mutatorWithDefault<State>(
    typeof initialState === "function" ? (initialState as () => State) : () => initialState,
    (state, action) => byType.get(action.type)?.call(mutators, state, action.payload as never),
  );
  return {
    mutator: Object.assign(mutator, { types: [...byType.keys()] }),
    actions: Object.fromEntries(actions),
  };
}
