import { Reader } from "#kit";
import {
  memoProps,
  splitAndMemoProps,
  splitAndMemoSomeProps,
} from "@x/ctrl-flow";
import { createSignal } from "solid-js";

type Props = { label: string; id: number };

// Each of these reads `id` three times.
function Plain(props: Props) {
  return (
    <Reader label={props.label} value={[props.id, props.id, props.id]} />
  );
}

function Memoised(props: Props) {
  const memo = memoProps(props);
  return <Reader label={memo.label} value={[memo.id, memo.id, memo.id]} />;
}

function Split(props: Props) {
  const [own, rest] = splitAndMemoProps(props, ["id"]);
  return <Reader {...rest} value={[own.id, own.id, own.id]} />;
}

// Only the first part is memoised.
function Some(props: Props) {
  const [own, text] = splitAndMemoSomeProps(props, 1, ["id"], ["label"]);
  return <Reader label={text.label} value={[own.id, own.id, own.id]} />;
}

export default function Evaluations() {
  const [version, setVersion] = createSignal(0);
  const calls = { plain: 0, memo: 0, split: 0, some: 0 };

  function evaluate(name: keyof typeof calls) {
    version();
    return ++calls[name];
  }

  return (
    <section>
      <button onClick={() => setVersion((n) => n + 1)}>
        Change the prop
      </button>
      <Plain label="plain props" id={evaluate("plain")} />
      <Memoised label="memoProps" id={evaluate("memo")} />
      <Split label="splitAndMemoProps" id={evaluate("split")} />
      <Some label="splitAndMemoSomeProps" id={evaluate("some")} />
    </section>
  );
}
