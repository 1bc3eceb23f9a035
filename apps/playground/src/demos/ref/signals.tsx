import { Reader, State } from "#kit";
import { batch, computed, createSignalRef, type ISignalRef } from "@x/ref";

// One prop both reads and writes.
function Slider(props: { label: string; model: ISignalRef<number> }) {
  return (
    <label>
      {props.label}
      <input
        type="range"
        min="1"
        max="9"
        value={props.model()}
        onInput={(event) => props.model(event.target.valueAsNumber)}
      />
    </label>
  );
}

export default function Signals() {
  const width = createSignalRef(3);
  const height = createSignalRef(2);
  const area = computed(() => width() * height());
  const isWide = width.derived((value) => value > 5);

  const grow = () =>
    batch(() => {
      width.value++;
      height((value) => value + 1);
    });

  return (
    <>
      <section>
        <Slider label="Width" model={width} />
        <Slider label="Height" model={height} />
        <button onClick={grow}>Grow both</button>
        <Reader label="area" value={area.value} />
        <Reader label="wide" value={isWide()} />
      </section>
      <State value={{ width: width(), height: height() }} />
    </>
  );
}
