import { createSignal, For, onCleanup } from "solid-js";
import { measure, STEPS, type Result } from "./measure.ts";
import { WORK } from "./work.ts";

const digits = (n: number) => Number(n.toPrecision(2));

function Bars(props: { result?: Result }) {
  const longest = () => Math.max(props.result!.solid, props.result!.mutant);
  const bar = (side: "solid" | "mutant", label: string) => {
    const ms = () => props.result?.[side];
    return (
      <div class={side}>
        <span>{label}</span>
        <i style={{ "--share": ms() ? ms()! / longest() : 0 }} />
        <span>{ms() === undefined ? "" : `${digits(ms()!)} ms`}</span>
      </div>
    );
  };
  return [bar("solid", "Solid"), bar("mutant", "mutant")];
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
              <Bars result={results()[index()]} />
            </li>
          )}
        </For>
      </ul>
    </section>
  );
}
