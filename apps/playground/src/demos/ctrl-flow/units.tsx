import { State } from "#kit";
import { bind, bindTwoWay, toSignal } from "@x/ctrl-flow";
import { createSignal, type Accessor, type Setter } from "solid-js";

const convert = (formula: (n: number) => number) => (text: string) => {
  const result = formula(parseFloat(text));
  return Number.isNaN(result) ? "" : String(+result.toFixed(2));
};

type Model = [Accessor<string>, Setter<string>];

function Field(props: { label: string; model: Model }) {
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
  const [reading, setReading] = createSignal("20");
  const thermostat = {
    get celsius() {
      return reading();
    },
    set celsius(text) {
      setReading(text);
    },
  };
  const celsius = toSignal(thermostat, "celsius");
  // eslint-disable-next-line solid/reactivity -- the pair is passed whole
  const fahrenheit = createSignal("");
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
      <State
        value={{
          ...thermostat,
          fahrenheit: fahrenheit[0](),
          kelvin: kelvin(),
        }}
      />
    </>
  );
}
