import { createExtractor } from "@x/ctrl-flow";
import { createSignal, Show } from "solid-js";

// With no Dest, its Sources show where they stand.
const Dock = createExtractor();

export default function Recycled() {
  const [docked, setDocked] = createSignal(false);

  return (
    <section>
      <Dock.Joint>
        <fieldset>
          <legend>The dock</legend>
          <Show when={docked()} fallback="Empty">
            <Dock.Dest />
          </Show>
        </fieldset>
        <Dock.Source recycled>
          <label>
            Recycled <input placeholder="Type, then dock" />
          </label>
        </Dock.Source>
        <Dock.Source>
          <label>
            Rebuilt <input placeholder="Type, then dock" />
          </label>
        </Dock.Source>
      </Dock.Joint>
      <button
        aria-pressed={`${docked()}`}
        onClick={() => setDocked(!docked())}
      >
        Dock the fields
      </button>
    </section>
  );
}
