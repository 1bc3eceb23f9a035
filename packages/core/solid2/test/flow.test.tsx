// Solid 2 alone: async memos hold an update back, and a failed boundary keeps its children.
import { Case, Enfold, Extractor, memoProps, On } from "@x/ctrl-flow";
import { createMemo, createSignal, onSettled, Show, Switch } from "solid-js";
import { expect, test } from "vitest";
import { Catch, Loading, mount } from "#flow-kit";
import type { View } from "#flow-kit";
import { inRoot, nextTask, settle } from "#testing";
import { createDerived, createMemoTable } from "../src/index.ts";

const { Joint, Dest, Source } = new Extractor();

test("a held update keeps the old content, which never reads the new state", async () => {
  const [user, setUser] = createSignal<{ name: string } | null>({ name: "Ada" });
  const page = mount(() => {
    const slow = createMemo(async () => (user() ? "in" : (await nextTask(), "out")));
    return (
      <Joint>
        <header>
          <Dest />
        </header>
        <Show when={user()} fallback={<Source>guest</Source>}>
          <Source>{user()!.name}</Source>
        </Show>
        <Loading>:{slow()}</Loading>
      </Joint>
    );
  });
  await nextTask();
  setUser(null);
  expect(page.text).toBe("Ada:in");
  await nextTask();
  expect(page.text).toBe("guest:out");
});

test("On, Enfold, memoProps and an order follow an async memo, through failure too", async () => {
  const [input, setInput] = createSignal(1);
  const Label = (raw: { value: number }) => {
    const props = memoProps(raw);
    return <>{props.value}</>;
  };
  const page = mount(() => {
    const value = createMemo(async () => {
      if (input() < 0) throw new Error("negative");
      return input();
    });
    return (
      <Catch>
        <Loading fallback="…">
          <Switch fallback="other">
            <On value={value()}>
              <Case value={1}>one</Case>
              <Case value={2}>two</Case>
            </On>
          </Switch>
          <Enfold recycled when={value() > 1} template={(content) => <b>[{content()}]</b>}>
            <Label value={value()} />
          </Enfold>
          <Joint>
            <Dest />
            <Source order={value()}>a</Source>
            <Source order={1.5}>b</Source>
          </Joint>
        </Loading>
      </Catch>
    );
  });
  const seen = [page.text];
  for (const next of [1, 2, 3, -1, 1]) {
    setInput(next);
    await nextTask();
    seen.push(page.text);
  }
  expect(seen).toEqual(["…", "one1ab", "two[2]ba", "other[3]ba", "negative", "one1ab"]);
});

test("a Source stays while a boundary that failed later keeps it alive, to heal", () => {
  const [broken, setBroken] = createSignal(false);
  const check = () => {
    if (broken()) throw new Error("boom");
    return "fine";
  };
  const page = mount(() => (
    <Joint>
      <Dest>none </Dest>
      <Catch>
        <Source>a </Source>
        <p>{check()}</p>
      </Catch>
    </Joint>
  ));
  expect([true, false].map((next) => (setBroken(next), page.text))).toEqual(["a boom", "a fine"]);
});

test.each([
  ["a derived value", (compute: () => number) => createDerived(compute)],
  ["a memo table", (compute: () => number) => createMemoTable(compute).bind(null, "key")],
])("%s whose first run threw recovers", (_, create) => {
  const [n, setN] = createSignal(0);
  const read = inRoot(() =>
    create(() => {
      if (!n()) throw new Error("none yet");
      return n();
    }),
  );
  expect(read).toThrow("none yet");
  setN(1);
  settle();
  expect(read()).toBe(1);
});

test("recycled content is in a new template by its onSettled", () => {
  const [on, setOn] = createSignal(false);
  const seen: unknown[] = [];
  const Card = (props: { children: View }) => {
    let card!: HTMLElement;
    onSettled(() => void seen.push(card.textContent));
    return <p ref={(element) => (card = element)}>{props.children}</p>;
  };
  mount(() => (
    <Enfold recycled when={on()} template={(content) => <Card>{content()}</Card>}>
      <i>kept</i>
    </Enfold>
  ));
  setOn(true);
  settle();
  expect(seen).toEqual(["kept"]);
});
