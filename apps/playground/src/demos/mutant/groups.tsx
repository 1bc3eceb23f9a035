import { Reader, State } from "#kit";
import { createHistory, createMutantStore, createSlice } from "@x/mutant";

const { mutator, actions } = createSlice({
  name: "player",
  initialState: { volume: 20, listeners: 1 },
  mutators: {
    slide: (state, volume: number) => void (state.volume = volume),
    joined: (state) => void state.listeners++,
  },
});

export default function Groups() {
  const store = createMutantStore(mutator);
  const { state, dispatch } = store;
  const history = createHistory(store, {
    // A run of slides is one step, until endGroup().
    groupBy: (action) => (actions.slide.match(action) ? "drag" : undefined),
    // News from the server is not the user's to undo.
    filter: (action) => !actions.joined.match(action),
  });

  return (
    <>
      <section>
        <label>
          Volume
          <input
            type="range"
            value={state.volume}
            onInput={(e) => dispatch(actions.slide(e.target.valueAsNumber))}
            onChange={() => history.endGroup()}
          />
        </label>
        <div class="row">
          <button onClick={() => dispatch(actions.joined())}>
            Someone joins
          </button>
          <button
            disabled={!history.canUndo()}
            onClick={() => history.undo()}
          >
            Undo
          </button>
        </div>
        <Reader label="volume" value={state.volume} />
        <Reader label="listeners" value={state.listeners} />
      </section>
      <State value={state} />
    </>
  );
}
