import { Enfold } from "@x/ctrl-flow";
import { createSignal, type JSX } from "solid-js";

const frame = (content: () => JSX.Element) => (
  <div class="box">{content()}</div>
);

export default function Framed() {
  const [framed, setFramed] = createSignal(false);

  return (
    <section>
      <Enfold when={framed()} template={frame} recycled>
        <label>
          Recycled <input placeholder="Type, then toggle" />
        </label>
      </Enfold>
      <Enfold when={framed()} template={frame}>
        <label>
          Rebuilt <input placeholder="Type, then toggle" />
        </label>
      </Enfold>
      <button
        aria-pressed={`${framed()}`}
        onClick={() => setFramed(!framed())}
      >
        Toggle the frames
      </button>
    </section>
  );
}
