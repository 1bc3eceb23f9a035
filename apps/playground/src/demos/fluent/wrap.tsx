import { Reader, State } from "#kit";
import { unwrap, wrapFluentStore, type StoreWriter } from "@x/fluent";
import { createSignal } from "solid-js";
import { createStore } from "solid-js/store";

// A writer names a path, so a child can be handed just that part.
function Stepper(props: { write: StoreWriter<number> }) {
  return <button onClick={() => props.write((n) => n + 1)}>Larger</button>;
}

export default function Wrap() {
  const [settings, setSettings] = createStore({
    font: { size: 14, bold: false },
  });
  const [read, write] = wrapFluentStore(settings, setSettings);
  const [copy, setCopy] = createSignal("none");

  return (
    <>
      <section>
        <div class="row">
          <Stepper write={write.font.size} />
          <button onClick={() => setSettings("font", "bold", (on) => !on)}>
            Bold, the old way
          </button>
          <button
            onClick={() => setCopy(JSON.stringify(unwrap(read).font))}
          >
            Export
          </button>
        </div>
        <Reader label="size" value={settings.font.size} />
        <Reader label="bold" value={read.font.bold} />
        <Reader label="export" value={copy()} />
      </section>
      <State value={read} />
    </>
  );
}
