import { State } from "#kit";
import { createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { createMutantStore, fromReducer } from "@x/mutant";
import { For } from "solid-js";

type Stop = { id: number; name: string };

// Redux Toolkit's own slice, as a React app would have it.
const { reducer, actions } = createSlice({
  name: "stops",
  initialState: [
    { id: 1, name: "Bank" },
    { id: 2, name: "Oval" },
  ],
  reducers: {
    rename: (stops, { payload }: PayloadAction<Stop>) =>
      stops.map((stop) => (stop.id === payload.id ? payload : stop)),
    reverse: (stops) => void stops.reverse(),
  },
});

export default function Redux() {
  const { state, dispatch } = createMutantStore(fromReducer(reducer));
  const rename = (stop: Stop) => dispatch(actions.rename(stop));

  return (
    <>
      <section>
        <For each={state}>
          {(stop) => (
            <label>
              Stop {stop.id}
              <input
                value={stop.name}
                onInput={(e) => rename({ ...stop, name: e.target.value })}
              />
            </label>
          )}
        </For>
        <button onClick={() => dispatch(actions.reverse())}>Reverse</button>
      </section>
      <State value={state} />
    </>
  );
}
