import { createMutantStore, persist } from "@x/mutant";
import type { PersistOptions } from "@x/mutant";

export interface Todo {
  id: number;
  text: string;
  done: boolean;
  votes: number;
}

interface State {
  rows: Todo[];
  view: { top: number };
}

export const createTodos = (size: number): Todo[] =>
  Array.from({ length: size }, (_, id) => ({ id, text: `Thing ${id}`, done: false, votes: 0 }));

/** A saved list, for the benchmarks of `persist`. */
export function createList(options: Pick<PersistOptions<State>, "storage" | "keys">) {
  const store = createMutantStore<State, State>(
    (state, action) => void (action.change as ((state: State) => unknown) | undefined)?.(state),
    { rows: [], view: { top: 0 } },
  );
  const saving = persist(store, {
    key: "app",
    onError(error) {
      throw error;
    },
    ...options,
  });
  const run = (change: (state: State) => unknown): void =>
    void store.dispatch({ type: "run", change });
  return {
    saving,
    fill: (size: number) => run((state) => (state.rows = createTodos(size))),
    vote: (index: number, votes: number) => run((state) => (state.rows[index]!.votes = votes)),
    scroll: (top: number) => run((state) => (state.view.top = top)),
    /** Through a thunk, which on Solid 2 sees the latest values. */
    read: <T>(select: (state: State) => T): T => store.dispatch((_, state) => select(state)),
  };
}
