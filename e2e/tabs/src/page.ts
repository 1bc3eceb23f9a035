import * as mutant from "@x/mutant";

const initial = {
  token: null as string | null,
  own: {} as Record<string, number>,
  rows: [] as { id: string; text?: string }[],
  list: [] as string[],
  issue: null as { id: number; labels: string[] } | null,
};
export type State = typeof initial;

const store = mutant.createMutantStore<State, State>(
  (state, action) => void (action.mutation as ((state: State) => unknown) | undefined)?.(state),
  initial,
);
const query = new URLSearchParams(location.search);
const errors: string[] = [];
const saving = mutant.persist(store, {
  key: "app",
  storage: query.get("storage") === "IndexedDB" ? mutant.indexedDbStorage() : undefined,
  delay: query.get("saves") === "on flush" ? 2 ** 31 - 1 : undefined,
  onError: (error) => errors.push(error.message),
});

const run = (mutation: (state: State) => unknown) => void store.dispatch({ type: "run", mutation });

/** What a test does in a tab. */
const app = {
  ...saving,
  errors,
  run,
  /** Makes a change, and saves it. */
  save: (mutation: (state: State) => unknown) => (run(mutation), saving.flush()),
  indexedDbStorage: mutant.indexedDbStorage,
  read: store.snapshot,
  /** Whether the page last came from the back-forward cache. */
  wasRestored: false,
  /** Writes `count` keys and rows of this tab's own, at the times `start`, `start + every`… */
  async edit(name: string, count: number, start: number, every: number, flushes: boolean) {
    for (let step = 0; step < count; step++) {
      await new Promise((resolve) => setTimeout(resolve, start + step * every - Date.now()));
      run((state) => {
        state.own[`${name}${step}`] = step;
        state.rows.push({ id: `${name}${step}` });
      });
      if (flushes) void saving.flush();
    }
  },
};

declare global {
  interface Window {
    app: typeof app;
  }
}

window.app = app;
addEventListener("pageshow", (event) => (app.wasRestored = event.persisted));
