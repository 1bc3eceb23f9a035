import { Cases, Enfold, splitAndMemoProps } from "@x/ctrl-flow";
import { createLens, createSignalRef, createStoreRef } from "@x/ref";
import type { JSX } from "solid-js";
import { Heading, Toolbar } from "../slots.ts";

type Step = { kind: "editing" } | { kind: "sent"; to: string };

function Field(props: { icon?: JSX.Element; children: JSX.Element }) {
  const [own] = splitAndMemoProps(props, ["icon", "children"]);
  return (
    <label class={own.icon ? "with-icon" : "plain"}>
      {own.children}
      {own.icon}
    </label>
  );
}

export default function Checkout() {
  const order = createStoreRef({ address: { city: "" } });
  const city = createLens(order, "address.city");
  const step = createSignalRef<Step>({ kind: "editing" });

  const Form = () => (
    <form
      id="order"
      onSubmit={(event) => {
        event.preventDefault();
        step({ kind: "sent", to: order().address.city });
      }}
    >
      <Enfold recycled when={city().length > 2} template={(field) => <mark>{field()}</mark>}>
        <Field icon={<i>*</i>}>
          <input value={city()} onInput={(event) => city(event.currentTarget.value)} />
        </Field>
      </Enfold>
      <Heading.Source>Checkout</Heading.Source>
      <Toolbar.Source>
        <button form="order" disabled={!city()}>
          Send
        </button>
      </Toolbar.Source>
    </form>
  );

  return (
    <Cases value={step()} by="kind">
      {{ editing: () => <Form />, sent: (sent) => <p>Sent to {sent().to}</p> }}
    </Cases>
  );
}
