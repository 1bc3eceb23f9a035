import { createMutantStore } from "@x/mutant";
import type { MutantStoreOptions } from "@x/mutant";

/** A store whose actions carry the mutation to run. */
export function createRunner<State>(initial: State, options?: MutantStoreOptions<State>) {
  type Mutation = (state: State) => unknown;
  const store = createMutantStore<State, State>(
    (state, action) => (action.mutation as Mutation | undefined)?.(state),
    initial,
    options as never,
  );
  const action = (mutation: Mutation) => ({ type: "run", mutation });
  return { store, action, run: (mutation: Mutation) => store.dispatch(action(mutation)) };
}

export function fail(): never {
  throw new Error("failed");
}
