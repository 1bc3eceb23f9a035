import { createSignal, For, onCleanup } from "solid-js";
import { measure, STEPS, type Result } from "./measure.ts";
import { WORK } from "./work.ts";

const digits = (n: number) => Number(n.toPrecision(2));

function Bar(props: { side: "solid" | "mutant"; of?: Result }) {
  const share = (result?: Result) =>
    result ? result[props.side] / Math.max(result.solid, result.mutant) : 0;
  return (
    <div class={props.side}>
      <span>{props.side === "solid" ? "Solid" : "mutant"}</span>
      <i style={{ "--share": share(props.of) }} />
      <span>{props.of && `${digits(props.of[props.side])} ms`}</span>
    </div>
  );
}

export default function Benchmark() {
  const [results, setResults] = createSignal<Result[]>([]);
  const [progress, setProgress] = createSignal(0);
  const [running, setRunning] = createSignal(false);
  const [failure, setFailure] = createSignal("");
  let stopped = false;
  const stop = () => void (stopped = true);
  onCleanup(stop);

  async function run() {
    stopped = false;
    setRunning(true);
    setResults([]);
    setProgress(0);
    setFailure("");
    try {
      for await (const result of measure()) {
        if (stopped) break;
        setProgress((steps) => steps + 1);
        if (result) setResults((all) => [...all, result]);
      }
    } catch (error) {
      setFailure(String(error));
    }
    setRunning(false);
  }

  function ratio(index: number) {
    const { solid, mutant } = results()[index] ?? {};
    return solid && mutant ? `${digits(mutant / solid)}× the time` : "";
  }

  return (
    <section>
      <div class="row">
        <button
          class="primary"
          onClick={() => (running() ? stop() : run())}
        >
          {running() ? "Stop" : "Run the benchmark"}
        </button>
        <progress aria-label="Progress" max={STEPS} value={progress()} />
      </div>
      <p role="alert">{failure()}</p>
      <ul class="chart" aria-label="Time for one write">
        <For each={WORK}>
          {({ name }, index) => (
            <li>
              <p>
                {name} <b>{ratio(index())}</b>
              </p>
              <Bar side="solid" of={results()[index()]} />
              <Bar side="mutant" of={results()[index()]} />
            </li>
          )}
        </For>
      </ul>
    </section>
  );
}
