import { Case, On } from "@x/ctrl-flow";
import { createSignal, For, Match, Switch } from "solid-js";

export default function Cases() {
  const [status, setStatus] = createSignal(0);

  return (
    <section>
      <div class="row">
        <For each={[0, 200, 302, 404, 503]}>
          {(code) => (
            <button
              aria-pressed={`${status() === code}`}
              onClick={() => setStatus(code)}
            >
              {code}
            </button>
          )}
        </For>
      </div>
      <p class="box">
        <Switch>
          <On value={status()}>
            <Case value={0}>Not sent yet. Zero is a value too.</Case>
            <Case value={200}>All is well.</Case>
            <Case pred={(code: number) => code >= 400}>
              Failed with {status()}.
            </Case>
          </On>
          <Match when>Something else.</Match>
        </Switch>
      </p>
    </section>
  );
}
