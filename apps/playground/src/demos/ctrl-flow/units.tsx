import { State } from "#kit";
import { bind, bindTwoWay, toSignal } from "@x/ctrl-flow";
import { createSignal, type Signal } from "solid-js";
import { createMutable } from "solid-js/store";

const convert = (formula: (n: number) => number) => (text: string) => {
  const result = formula(parseFloat(text));
  return Number.isNaN(result) ? "" : String(+result.toFixed(2));
};

function Field(props: { label: string; model: Signal<string> }) {
  return (
    <label>
      {props.label}
      <input
        inputmode="decimal"
        value={props.model[0]()}
        onInput={(event) => props.model[1](event.target.value)}
      />
    </label>
  );
}

export default function Units() {
  const state = createMutable({ celsius: "20", fahrenheit: "" });
  const celsius = toSignal(state, "celsius");
  const fahrenheit = toSignal(state, "fahrenheit");
  const [kelvin, setKelvin] = createSignal("");

  // A change crosses once and never echoes, so "1." stays as typed.
  bindTwoWay(
    celsius,
    fahrenheit,
    convert((c) => c * 1.8 + 32),
    convert((f) => (f - 32) / 1.8),
  );
  bind(
    celsius,
    setKelvin,
    convert((c) => c + 273.15),
  );

  return (
    <>
      <section>
        <Field label="Celsius" model={celsius} />
        <Field label="Fahrenheit" model={fahrenheit} />
      </section>
      <State value={{ ...state, kelvin: kelvin() }} />
    </>
  );
}
