import { Reader, State } from "#kit";
import { createMutantStore, createSlice, current } from "@x/mutant";
import { createSignal } from "solid-js";

const { mutator, actions } = createSlice({
  name: "trip",
  initialState: { route: { stops: ["Bank"] }, fare: { zones: 1 } },
  mutators: {
    addStop: (trip) => trip.route.stops.push("Oval"),
    addZone: (trip) => void trip.fare.zones++,
  },
});

export default function Current() {
  const { state, dispatch } = createMutantStore(mutator);
  // Plain, frozen data: later writes do not reach it.
  const [kept, keep] = createSignal(current(state));

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => dispatch(actions.addStop())}>
            Add a stop
          </button>
          <button onClick={() => dispatch(actions.addZone())}>
            Add a zone
          </button>
          <button onClick={() => keep(current(state))}>Keep it</button>
        </div>
        <Reader label="kept" value={JSON.stringify(kept(), null, 1)} />
        <Reader
          label="route === kept"
          value={current(state.route) === kept().route}
        />
        <Reader
          label="fare === kept"
          value={current(state.fare) === kept().fare}
        />
      </section>
      <State value={state} />
    </>
  );
}
