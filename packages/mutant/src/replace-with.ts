import { accessorsOf, draftBehind, isRecord } from "@x/core";

/**
 * What `replaceWith` returns.
 *
 * @example
 * const signOut = (): Replacement<null> => replaceWith(null);
 */
export interface Replacement<State = unknown> {
  readonly state: State;
}

/** A class, so that no data can pass for one. It is abstract, so that a store alone bundles no more. */
export abstract class WholeState {
  /** Gives the state that follows `old`. */
  abstract takeOver(old: unknown): unknown;
}

class GivenState<State> extends WholeState implements Replacement<State> {
  constructor(readonly state: State) {
    super();
  }

  /** The root is filled in place, so getters that the new state lacks must go. */
  takeOver(old: unknown): State {
    const draft = draftBehind(old);
    if (draft && !draft.parent?.parent && isRecord(this.state)) {
      for (const key of accessorsOf(draft.node)?.keys() ?? [])
        if (!(key in this.state)) draft.remove(key);
    }
    return this.state;
  }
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
export const replaceWith = <State>(state: State): Replacement<State> => new GivenState(state);
