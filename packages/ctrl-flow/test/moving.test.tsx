// jsdom drops the focus of an element that moves, but has no layout: e2e/hydration checks scrolling.
import { createExtractor, Enfold, Extractor } from "@x/ctrl-flow";
import { createSignal, For, Show } from "solid-js";
import { describe, expect, test } from "vitest";
import { createAsync, inTransition, Loading, mount, onSettled, Provide } from "#flow-kit";
import type { View } from "#flow-kit";
import { nextTask, settle } from "#testing";
import { createProbe, deferred, Theme, ThemeName } from "./probes.tsx";

const { Joint, Dest, Source } = createExtractor();
const bold = (content: () => View) => <b>{content()}</b>;

describe("a recycled Source", () => {
  test("moves the same nodes between its place and the first Dest, with its own contexts", () => {
    const [dests, setDests] = createSignal<string[]>([]);
    const [on, setOn] = createSignal(true);
    const { Probe, built, alive } = createProbe();
    const page = mount(() => (
      <Joint>
        <For each={dests()}>{(name) => [name, <Dest>-</Dest>]}</For>
        <Provide context={Theme} value="own">
          <Show when={on()}>
            (
            <Source recycled>
              <Probe name="*" />
              <ThemeName />
            </Source>
            )
          </Show>
        </Provide>
      </Joint>
    ));
    const element = page.find("i");
    const steps = [["a"], ["a", "b"], ["b"], [], ["c"]];
    const shown = steps.map((next) => (setDests(next), page.find("i") === element && page.text));
    expect(shown).toEqual(["a*own()", "a*ownb-()", "b*own()", "(*own)", "c*own()"]);
    setOn(false);
    expect([page.text, built, alive.size]).toEqual(["c-", ["*"], 0]);
  });

  test("without inPlace is built for the first Dest, and kept while there is none", () => {
    const { Joint, Dest, Source } = new Extractor();
    const [on, setOn] = createSignal(false);
    const { Probe, built } = createProbe();
    const page = mount(() => (
      <Joint>
        <Show when={on()}>
          <Dest />
        </Show>
        <Source recycled order={1}>
          <Probe name="b" />
        </Source>
        <Source>a</Source>
      </Joint>
    ));
    expect(built).toEqual([]);
    expect([true, false, true].map((next) => (setOn(next), page.text))).toEqual(["ab", "", "ab"]);
    expect(built).toEqual(["b"]);
  });

  test("waits in the Source's loading boundary", async () => {
    const name = deferred<string>();
    const Name = () => {
      const value = createAsync(() => name.promise);
      return <b>{value()}</b>;
    };
    const page = mount(() => (
      <Joint>
        <Dest />
        <Loading fallback="…">
          |page
          <Source recycled>
            <Name />
          </Source>
        </Loading>
      </Joint>
    ));
    expect(page.text).toBe("…");
    name.resolve("Ada");
    await nextTask();
    expect(page.text).toBe("Ada|page");
  });
});

const moves: [string, (moved: () => boolean, content: () => View) => View][] = [
  [
    "a recycled Enfold",
    (moved, content) => (
      <Enfold recycled when={moved()} template={bold}>
        {content()}
      </Enfold>
    ),
  ],
  [
    "a recycled Source",
    (moved, content) => (
      <Joint>
        <Source recycled>{content()}</Source>
        <Show when={moved()}>
          <aside>
            <Dest />
          </aside>
        </Show>
      </Joint>
    ),
  ],
  [
    "a Source whose order changes",
    (moved, content) => (
      <Joint>
        <Dest />
        <Source order={moved() ? 1 : -1}>{content()}</Source>
        <For each={[1, 2]}>{() => <Source>{<hr />}</Source>}</For>
      </Joint>
    ),
  ],
];

describe.each(moves)("%s", (_, scene) => {
  function setUp(content: () => View) {
    const [moved, setMoved] = createSignal(false);
    const page = mount(() => (
      <Loading>
        <div>{scene(moved, content)}</div>
        <button />
      </Loading>
    ));
    return { page, setMoved };
  }

  test("keeps the focus and the caret, in a transition too", async () => {
    const { page, setMoved } = setUp(() => <input value="hello" />);
    const input = page.find<HTMLInputElement>("input");
    input.focus();
    input.setSelectionRange(1, 3, "backward");
    const state = () => [page.find("input:focus"), input.selectionStart, input.selectionEnd];
    for (const next of [true, false]) {
      setMoved(next);
      expect(state()).toEqual([input, 1, 3]);
    }
    for (const next of [true, false]) {
      inTransition(() => setMoved(next));
      await nextTask();
      expect(state()).toEqual([input, 1, 3]);
    }
  });

  test("keeps selected text", () => {
    const { page, setMoved } = setUp(() => <p>hello</p>);
    const text = page.find("p").firstChild!;
    getSelection()!.setBaseAndExtent(text, 1, text, 4);
    for (const next of [true, false]) {
      setMoved(next);
      settle();
      expect(String(getSelection())).toBe("ell");
    }
  });

  test("leaves the focus alone when it is elsewhere", () => {
    const { page, setMoved } = setUp(() => <input />);
    page.find("button").focus();
    setMoved(true);
    expect(page.find(":focus").localName).toBe("button");
  });
});

test("a recycled Enfold stays on screen while its template waits for data", async () => {
  const [on, setOn] = createSignal(false);
  const title = deferred<string>();
  const Card = (props: { children: View }) => {
    const value = createAsync(() => title.promise);
    return (
      <section title={value()}>
        <p>{props.children}</p>
      </section>
    );
  };
  const page = mount(() => (
    <Loading fallback="…">
      <Enfold recycled when={on()} template={(content) => <Card>{content()}</Card>}>
        <i>kept</i>
      </Enfold>
    </Loading>
  ));
  inTransition(() => setOn(true));
  await nextTask();
  expect(page.html).toBe("<i>kept</i>");
  title.resolve("t");
  await nextTask();
  expect(page.html).toBe('<section title="t"><p><i>kept</i></p></section>');
});

test("recycled content keeps the focus when its Dest goes in an update that waits", async () => {
  const [pages, setPages] = createSignal(["editor"]);
  const data = deferred<string>();
  const Report = () => {
    const value = createAsync(() => data.promise);
    return <p>{value()}</p>;
  };
  const page = mount(() => (
    <Joint>
      <aside>
        <Source recycled>
          <input />
        </Source>
      </aside>
      <main>
        <Loading>
          <For each={pages()}>{(name) => (name === "editor" ? <p>{<Dest />}</p> : <Report />)}</For>
        </Loading>
      </main>
    </Joint>
  ));
  inTransition(() => setPages(["report"]));
  await nextTask();
  page.find("main input").focus();
  data.resolve("done");
  await nextTask();
  expect(document.activeElement).toBe(page.find("aside input"));
});

describe("a Source's content is in the document when its component has mounted", () => {
  function Search() {
    let input!: HTMLInputElement;
    onSettled(() => input.focus());
    return (
      <Source>
        <input ref={(element) => (input = element)} />
      </Source>
    );
  }

  test.each<[string, (on: () => boolean) => View]>([
    ["at first", () => [<Dest />, <Search />]],
    ["before its Dest", () => [<Search />, <nav>{<Dest>none</Dest>}</nav>]],
    ["later", (on) => [<nav>{<Dest />}</nav>, <Show when={on()}>{<Search />}</Show>]],
    ["with its Dest", (on) => <Show when={on()}>{[<Search />, <Dest />]}</Show>],
    ["in place", (on) => <Show when={on()}>{<Search />}</Show>],
  ])("%s", (_, scene) => {
    const [on, setOn] = createSignal(false);
    const page = mount(() => <Joint>{scene(on)}</Joint>);
    setOn(true);
    expect(page.html.replace(/<\/?nav>/g, "")).toBe("<input>");
    expect(document.activeElement).toBe(page.find("input"));
  });
});
