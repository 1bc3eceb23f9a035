import { Reader, State } from "#kit";
import {
  createReducer,
  ReducerError,
  type NestedRecord,
  type Reducer,
  type SubDispatcher,
} from "@x/reducer";
import { createSignal } from "solid-js";

type Player = { volume: number; queue: string[] };
type PlayerActions = {
  volume: number;
  queue: NestedRecord<{ add: string; clear: void }>;
};

const player: Reducer<Player, PlayerActions> = (set, store) => ({
  volume: (level) => set("volume", level),
  queue: {
    add: (song) => set("queue", store.queue.length, song),
    clear: () => set("queue", []),
  },
});

function Guest(props: { dispatch: SubDispatcher<PlayerActions, "queue"> }) {
  const [refusal, setRefusal] = createSignal("");

  function turnUp() {
    try {
      // @ts-expect-error The compiler refuses this, and so does the dispatcher.
      props.dispatch("volume", 11);
    } catch (error) {
      if (!(error instanceof ReducerError)) throw error;
      setRefusal(error.message);
    }
  }

  return (
    <fieldset>
      <legend>A guest, with the queue alone</legend>
      <div class="row">
        <button onClick={() => props.dispatch("queue.add", "Polka")}>
          Add a song
        </button>
        <button onClick={turnUp}>Turn it up</button>
      </div>
      <p role="alert">{refusal()}</p>
    </fieldset>
  );
}

export default function Narrowing() {
  const [store, dispatch] = createReducer(player, { volume: 4, queue: [] });
  const queue = dispatch.prefix("queue");

  return (
    <>
      <section>
        <Guest dispatch={dispatch.subset(["queue"])} />
        <button onClick={() => queue("clear")}>Clear the queue</button>
        <Reader label="songs" value={store.queue.length} />
        <Reader label="volume" value={store.volume} />
      </section>
      <State value={store} />
    </>
  );
}
