import { Reader, State } from "#kit";
import {
  connectDevtools,
  createHistory,
  createMutantStore,
  createSlice,
  persist,
} from "@x/mutant";
import { For, onCleanup } from "solid-js";

const { mutator, actions } = createSlice({
  name: "seats",
  initialState: () => ({ taken: new Set<string>() }),
  mutators: {
    toggle(state, seat: string) {
      if (!state.taken.delete(seat)) state.taken.add(seat);
    },
  },
});

export default function History() {
  const store = createMutantStore(mutator);
  const saved = persist(store, { key: "x-seats", version: 1 });
  const history = createHistory(store, { limit: 20 });
  onCleanup(saved.dispose);
  onCleanup(history.dispose);
  onCleanup(connectDevtools(store, { name: "Seats" }));

  return (
    <>
      <section>
        <div class="row">
          <For each={["A1", "A2", "B1", "B2"]}>
            {(seat) => (
              <button
                aria-pressed={`${store.state.taken.has(seat)}`}
                onClick={() => store.dispatch(actions.toggle(seat))}
              >
                {seat}
              </button>
            )}
          </For>
        </div>
        <div class="row">
          <button
            disabled={!history.canUndo()}
            onClick={() => history.undo()}
          >
            Undo
          </button>
          <button
            disabled={!history.canRedo()}
            onClick={() => history.redo()}
          >
            Redo
          </button>
        </div>
        <Reader label="A1 taken" value={store.state.taken.has("A1")} />
        <Reader label="seats" value={store.state.taken.size} />
      </section>
      <State value={store.state} />
    </>
  );
}
