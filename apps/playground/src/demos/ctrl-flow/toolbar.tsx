import { createExtractor, Extractor } from "@x/ctrl-flow";
import { createSignal, Show } from "solid-js";

// With no Dest, a Toolbar Source shows nothing and a Hint stays in place.
const Toolbar = new Extractor();
const Hint = createExtractor();

function Tool(props: { name: string; order: number }) {
  const [shift, setShift] = createSignal(0);
  const order = () => props.order + shift();

  return (
    <label>
      {props.name}'s order
      <input
        type="range"
        min="0"
        max="9"
        value={order()}
        onInput={(e) => setShift(e.target.valueAsNumber - props.order)}
      />
      <Toolbar.Source order={order()}>
        <kbd>{props.name}</kbd>
      </Toolbar.Source>
    </label>
  );
}

export default function Tools() {
  const [docked, setDocked] = createSignal(true);

  return (
    <section>
      <Toolbar.Joint>
        <Hint.Joint>
          <div class="box row">
            <Toolbar.Dest>No tools</Toolbar.Dest>
            <Show when={docked()}>
              <Hint.Dest />
            </Show>
          </div>
          <Tool name="Cut" order={2} />
          <Tool name="Copy" order={4} />
          <Tool name="Paste" order={6} />
          <Hint.Source>
            <em>Slide to reorder.</em>
          </Hint.Source>
        </Hint.Joint>
      </Toolbar.Joint>
      <button
        aria-pressed={`${docked()}`}
        onClick={() => setDocked(!docked())}
      >
        Dock the hint
      </button>
    </section>
  );
}
