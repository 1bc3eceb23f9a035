import { Reader, State } from "#kit";
import { wrapSignalRef, wrapStoreRef } from "@x/ref";
import { createSignal } from "solid-js";
import { createStore } from "solid-js/store";

export default function Wrap() {
  const [round, setRound] = createSignal(1);
  const [score, setScore] = createStore({ home: 0, away: 0 });

  // eslint-disable-next-line solid/reactivity -- the ref reads it
  const roundRef = wrapSignalRef(round, setRound);
  const scoreRef = wrapStoreRef(score, setScore);

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => roundRef.value++}>Next round</button>
          <button onClick={() => scoreRef.mutate((draft) => draft.home++)}>
            Home scores
          </button>
        </div>
        <Reader label="round" value={round()} />
        <Reader label="home" value={score.home} />
        <Reader label="away" value={score.away} />
      </section>
      <State value={{ round: round(), score }} />
    </>
  );
}
