/* eslint-disable solid/reactivity -- only `clicks` changes, and the rule does not know our trackers */
import {
  bind,
  bindTwoWay,
  Case,
  Cases as ExhaustiveCases,
  Enfold,
  memoProps,
  On,
  ReactiveContext,
  SameContext,
  splitAndMemoProps,
} from "@x/ctrl-flow";
import { createSignal, For, getOwner, Match, Show, Switch } from "solid-js";
import type { View } from "#kit";
import type { PageProps } from "./page.ts";

const theme = ReactiveContext.create("plain");
const Theme = () => <i>{theme()}</i>;

export function Enfolds(props: PageProps) {
  const template = (content: () => View) => <b>[{content()}]</b>;
  return (
    <For each={[false, true]}>
      {(recycled) => (
        <p>
          <Enfold recycled={recycled} when={props.clicks === 0} template={template}>
            <i>a</i>
          </Enfold>
          <Enfold recycled={recycled} when={props.clicks} template={template}>
            <i>{props.clicks}</i>
          </Enfold>
        </p>
      )}
    </For>
  );
}

export const RecycledButHidden = (props: PageProps) => (
  <Enfold recycled when template={(content) => <p>{props.clicks ? content() : "hidden"}</p>}>
    <b>shown</b>
  </Enfold>
);

export const Cases = (props: PageProps) => (
  <Switch>
    <Match when={props.clicks > 5}>many</Match>
    <On value={props.clicks}>
      <For each={[2, 1]}>{(each) => <Case value={each}>{<b>exactly {each}</b>}</Case>}</For>
      <Case pred={(clicks: number) => clicks === 0 && "none"}>{(word) => <i>{word()}</i>}</Case>
    </On>
    <Match when>default</Match>
  </Switch>
);

export function Contexts(props: PageProps) {
  const Inner = () => {
    const owner = getOwner();
    return (
      <theme.Provider value="inner">
        <Theme /> <SameContext owner={owner}>{<Theme />}</SameContext> <Theme />{" "}
        {theme.runWith("call", () => theme())}
      </theme.Provider>
    );
  };
  return (
    <theme.Provider value={`outer${props.clicks}`}>
      <Inner />
    </theme.Provider>
  );
}

export function MemoProps(props: PageProps) {
  const Card = (raw: { icon: View; label: View; unused: View; title: string }) => {
    const [own, rest] = splitAndMemoProps(raw, ["icon", "label", "unused"]);
    return (
      <p {...memoProps(rest)}>
        <Show when={own.label && own.icon}>{own.icon}</Show>
        {own.label}
      </p>
    );
  };
  return <Card icon={<i>*</i>} label={<b>{props.clicks}</b>} unused={<hr />} title="card" />;
}

export function Bindings(props: PageProps) {
  const [amount, text] = [createSignal(-1), createSignal("unset")];
  bind(() => props.clicks, amount);
  bindTwoWay(amount, text, (amount) => `${amount}`, Number);
  return <p>{text[0]()}</p>;
}

/** The server reads the attribute first, and the browser the children. */
export function MemoPropsInAttribute(props: PageProps) {
  const Card = (raw: { icon: View; children: View }) => {
    const [own] = splitAndMemoProps(raw, ["icon", "children"]);
    return (
      <p title={own.icon ? "a" : "b"}>
        {own.children}
        {own.icon}
      </p>
    );
  };
  return <Card icon={<i>*</i>}>{<b>{props.clicks}</b>}</Card>;
}

export function Variants(props: PageProps) {
  const shape = (): { kind: "dot"; r: number } | { kind: "box"; w: number } =>
    props.clicks ? { kind: "box", w: 2 } : { kind: "dot", r: 1 };
  return (
    <p>
      <ExhaustiveCases value={shape()} by="kind">
        {{ dot: (dot) => <i>r{dot().r}</i>, box: (box) => <b>w{box().w}</b> }}
      </ExhaustiveCases>
      <ExhaustiveCases value={props.clicks} fallback={<u>none</u>}>
        {{ 1: () => <u>one</u> }}
      </ExhaustiveCases>
    </p>
  );
}
