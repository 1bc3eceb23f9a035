import { Reader, State } from "#kit";
import { createFluentStore } from "@x/fluent";
import { For, Index } from "solid-js";

export default function Operators() {
  const [read, write] = createFluentStore({ rows: [1, 2, 3, 4, 5] });
  const { rows } = write;

  const operators = {
    "$all: add 1": () => rows.$all((n) => n + 1),
    "$filter: zero evens": () => rows.$filter((n) => n % 2 === 0, 0),
    "$range: double 0 to 2": () => rows.$range({ to: 2 }, (n) => n * 2),
    "$in: first to 9": () => rows.$in([0], 9),
    "$delete: zeros": () => rows.$filter((n) => n === 0).$delete(),
    "$batch: rotate": () =>
      rows.$batch((list) => list.push(list.shift() ?? 1)),
    "$replace: start over": () => rows.$replace([1, 2, 3, 4, 5]),
  };

  return (
    <>
      <section>
        <div class="row">
          <For each={Object.entries(operators)}>
            {([name, run]) => <button onClick={run}>{name}</button>}
          </For>
        </div>
        <Index each={read.rows}>
          {(row, index) => <Reader label={`row ${index}`} value={row()} />}
        </Index>
      </section>
      <State value={read} />
    </>
  );
}
