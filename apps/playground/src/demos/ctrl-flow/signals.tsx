/* eslint-disable solid/reactivity -- these helpers track for us */
import { Reader, State } from "#kit";
import { forceSignal, toSetter, unwrap, unwrapSignal } from "@x/ctrl-flow";
import { createSignal } from "solid-js";

export default function Signals() {
  const [red, setRed] = createSignal(0);
  const [blue, setBlue] = createSignal(0);
  const teams = {
    red: { name: "Red", score: [red, setRed] as const },
    blue: { name: "Blue", score: [blue, setBlue] as const },
  };
  const [turn, setTurn] = createSignal<"red" | "blue">("red");

  // Both follow whichever team has the turn.
  const team = unwrap(() => teams[turn()]);
  const [score, setScore] = unwrapSignal(() => teams[turn()].score);

  const setCapped = toSetter(score, (n) => setScore(Math.min(n, 3)));
  const [whistle, blow] = forceSignal(createSignal("peep"));

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => setCapped((n) => n + 1)}>
            Score, up to 3
          </button>
          <button
            onClick={() => setTurn(turn() === "red" ? "blue" : "red")}
          >
            Swap
          </button>
          <button onClick={() => blow("peep")}>Same whistle</button>
        </div>
        <Reader label="team" value={team.name} />
        <Reader label="score" value={score()} />
        <Reader label="whistle" value={whistle()} />
      </section>
      <State value={{ turn: turn(), red: red(), blue: blue() }} />
    </>
  );
}
