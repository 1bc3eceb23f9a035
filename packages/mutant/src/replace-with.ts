/**
 * What `replaceWith` returns. It is a class so that no data can pass for one.
 *
 * @example
 * const signOut = (): Replacement<null> => replaceWith(null);
 */
export class Replacement<State = unknown> {
  constructor(readonly state: State) {}
}

/**
 * Returned from a mutator, makes exactly `state` the state: `null`, a primitive or a part of the
 * old state too, and whatever the mutator has assigned.
 *
 * @example
 * const session = createSlice({
 *   name: "session",
 *   initialState: null as User | null,
 *   mutators: { signOut: () => replaceWith(null) },
 * });
 */
export const replaceWith = <State>(state: State): Replacement<State> => new Replacement(state);
