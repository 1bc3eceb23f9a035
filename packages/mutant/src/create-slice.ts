import { createActionCreator } from "./action-creator.ts";
import type { ActionCreator } from "./action-creator.ts";
import type { UnknownAction } from "./action.types.ts";
import { mutatorWithDefault } from "./mutator-with-default.ts";
import type { FillingMutator } from "./mutator.types.ts";

type Mutators<State> = Record<string, (state: State, payload: never) => unknown>;

/** A method, whose parameters are checked loosely, so that it may say what its payload is. */
type ExtraMutator<State> = {
  mutate(state: State, payload: unknown, action: UnknownAction): unknown;
}["mutate"];

type ArgsOf<Mutator> = Mutator extends (state: never, ...payload: infer Args) => unknown
  ? Args
  : never;

/**
 * What `createSlice` returns.
 *
 * @example
 * const { mutator, actions } = createSlice({ name: "count", initialState: 0, mutators: {} });
 */
export interface Slice<State, Name extends string, Given> {
  mutator: FillingMutator<State>;
  /** An action creator for each of `mutators`. */
  actions: { [Key in keyof Given & string]: ActionCreator<`${Name}/${Key}`, ArgsOf<Given[Key]>> };
}

/**
 * A mutator and its action creators. Under `combineMutators` it runs for the actions that it
 * names, and no others.
 *
 * @example
 * const todos = createSlice({
 *   name: "todos",
 *   initialState: [] as string[],
 *   mutators: { add: (state, text: string) => state.push(text) },
 *   extraMutators: { [session.actions.signOut.type]: () => [] },
 * });
 * todos.actions.add("milk"); // { type: "todos/add", payload: "milk" }
 */
export function createSlice<State, Name extends string, Given extends Mutators<State>>(options: {
  name: Name;
  initialState: State | (() => State);
  mutators: Given & Mutators<NoInfer<State>>;
  /** Answers to actions that are made elsewhere, by their type. */
  extraMutators?: Record<string, ExtraMutator<NoInfer<State>>>;
}): Slice<State, Name, Given> {
  const { name, initialState, mutators, extraMutators = {} } = options;
  if (!name || !mutators) {
    throw new TypeError(
      "createSlice needs { name, initialState, mutators }. Redux Toolkit's `reducers` are `mutators` here.",
    );
  }

  const byType = new Map<string, (state: State, action: UnknownAction) => unknown>();
  const actions = Object.entries(mutators).map(([key, mutator]) => {
    const type = `${name}/${key}`;
    byType.set(type, (state, action) => mutator.call(mutators, state, action.payload as never));
    return [key, createActionCreator(type)];
  });

  if (typeof extraMutators === "function") {
    throw new TypeError(
      `The extraMutators of "${name}" are a function. Pass { [actionType]: mutator }.`,
    );
  }
  for (const [type, mutator] of Object.entries(extraMutators)) {
    const problem = findProblem(type, mutator, byType.has(type));
    if (problem) throw new TypeError(`The extra mutator of "${name}" for "${type}" ${problem}`);
    byType.set(type, (state, action) => mutator(state, action.payload, action));
  }

  const mutator = mutatorWithDefault<State>(
    typeof initialState === "function" ? (initialState as () => State) : () => initialState,
    (state, action) => byType.get(action.type)?.(state, action),
  );
  return {
    mutator: Object.assign(mutator, { types: [...byType.keys()] }),
    actions: Object.fromEntries(actions),
  };
}

function findProblem(type: string, mutator: unknown, isOwnType: boolean): string | undefined {
  if (typeof mutator !== "function") return "is no function. Pass (state, payload, action) => ….";
  if (isOwnType) return "answers the slice's own action. Move its code into `mutators`.";
  if (type === "undefined") return "has no type. Check its key, and look for a circular import.";
  return undefined;
}
