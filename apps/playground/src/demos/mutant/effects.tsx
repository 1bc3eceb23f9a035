import { Reader, State } from "#kit";
import {
  combineEffects,
  createMutantStore,
  mutatorWithDefault,
} from "@x/mutant";
import { createSignal } from "solid-js";

const kitchen = mutatorWithDefault(
  () => ({ status: "idle", cups: 0, refills: 0 }),
  (state, action) => {
    if (action.type === "boil") state.status = "boiling";
    if (action.type === "pour") state.cups++;
    if (action.type === "rest") state.status = "idle";
    if (action.type === "refill") state.refills++;
  },
);

export default function Effects() {
  const [seen, setSeen] = createSignal<string[]>([]);
  const [changed, setChanged] = createSignal("nothing");

  const store = createMutantStore(kitchen, undefined, {
    effect: combineEffects(
      (_state, action) => setSeen((all) => [...all.slice(-3), action.type]),
      (state, action, dispatch) => {
        const empty = action.type === "pour" && state.cups % 2 === 0;
        if (empty) dispatch({ type: "refill" });
      },
    ),
  });
  store.subscribe((_action, patches) => {
    setChanged(patches.map((p) => `${p.op} ${p.path.join(".")}`).join());
  });

  // A thunk may wait, and an array is dispatched as one update.
  const brew = () =>
    store.dispatch(async (dispatch) => {
      dispatch({ type: "boil" });
      await new Promise((boiled) => setTimeout(boiled, 500));
      dispatch([{ type: "pour" }, { type: "rest" }]);
    });

  return (
    <>
      <section>
        <button onClick={brew} disabled={store.state.status !== "idle"}>
          Brew a cup
        </button>
        <Reader label="cups" value={store.state.cups} />
        <Reader label="actions" value={seen().join(" ")} />
        <Reader label="last patch" value={changed()} />
      </section>
      <State value={store.state} />
    </>
  );
}
