import { Reader, State } from "#kit";
import {
  createLens,
  createSelectors,
  createStoreRef,
  type ISignalRef,
} from "@x/ref";

function Field(props: { label: string; model: ISignalRef<string> }) {
  return (
    <label>
      {props.label}
      <input
        value={props.model()}
        onInput={(event) => props.model(event.target.value)}
      />
    </label>
  );
}

export default function Lenses() {
  const user = createStoreRef({
    name: "Ada",
    address: { city: "London", floor: 1 },
  });
  const name = createLens(user, "name");
  const city = createLens(user, "address.city");
  const home = createSelectors(user, { floor: "address.floor" });

  return (
    <>
      <section>
        <Field label="Name" model={name} />
        <Field label="City" model={city} />
        <button onClick={() => home.floor++}>Move upstairs</button>
        <Reader label="name" value={name()} />
        <Reader label="city" value={city()} />
        <Reader label="floor" value={home.floor} />
      </section>
      <State value={user()} />
    </>
  );
}
