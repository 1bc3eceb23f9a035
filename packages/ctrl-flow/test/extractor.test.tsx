import { createExtractor, Extractor } from "@x/ctrl-flow";
import fc from "fast-check";
import { createSignal, For, Show } from "solid-js";
import { describe, expect, test } from "vitest";
import { Catch, mount, Provide } from "#flow-kit";
import { inRoot, seeded, settle } from "#testing";
import { createProbe, Theme, ThemeName } from "./probes.tsx";

const extractor = new Extractor();
const { Joint, Dest, Source, SameContextSource } = extractor;

test("each Dest builds its own copy, once, before or after the Source, and adds no element", () => {
  const { Probe, built } = createProbe();
  const page = mount(() => (
    <Joint>
      <p>
        <Dest>
          <Probe name="fallback" />
        </Dest>
      </p>
      <Source>
        <Probe name="a" />
      </Source>
      <Dest />
    </Joint>
  ));
  expect(page.html).toBe("<p><i>a</i></p><i>a</i>");
  expect(built).toEqual(["a", "a"]);
});

test("a Dest shows its own children with no Source, or no Joint", () => {
  const [on, setOn] = createSignal(false);
  const { Probe, alive } = createProbe();
  const page = mount(() => (
    <>
      <Dest>alone </Dest>
      <Joint>
        <Dest>
          <Probe name="empty" />
        </Dest>
        <Show when={on()}>
          <Source>full</Source>
        </Show>
      </Joint>
    </>
  ));
  expect(page.text).toBe("alone empty");
  setOn(true);
  expect([page.text, alive.size]).toEqual(["alone full", 0]);
  setOn(false);
  expect(page.text).toBe("alone empty");
});

describe("a Source with no Dest or no Joint", () => {
  test.each([
    ["new Extractor()", new Extractor(), ""],
    ["new Extractor({ inPlace: true })", new Extractor({ inPlace: true }), "ab"],
    ['new Extractor("name")', new Extractor("name"), ""],
    ["createExtractor()", createExtractor(), "ab"],
    ['createExtractor("name")', createExtractor("name"), "ab"],
    ["createExtractor({ inPlace: undefined })", createExtractor({ inPlace: undefined }), "ab"],
    ["createExtractor({ inPlace: false })", createExtractor({ inPlace: false }), ""],
  ])("of %s", (_, { Joint, Source }, text) => {
    const { Probe, built } = createProbe();
    const page = mount(() => (
      <>
        <Source>
          <Probe name="a" />
        </Source>
        <Joint>
          <Source>
            <Probe name="b" />
          </Source>
        </Joint>
      </>
    ));
    expect([page.text, built.join("")]).toEqual([text, text]);
  });

  test("moves when a Dest comes or goes, and is built only where it shows", () => {
    const { Joint, Dest, Source } = createExtractor();
    const [on, setOn] = createSignal(true);
    const { Probe, built, alive } = createProbe();
    const page = mount(() => (
      <Joint>
        <Source>
          <Probe name="a" />
        </Source>
        |
        <Show when={on()}>
          <Dest />
        </Show>
      </Joint>
    ));
    expect([true, false, true].map((next) => (setOn(next), page.text))).toEqual(["|a", "a|", "|a"]);
    expect([built.length, alive.size]).toEqual([3, 1]);
  });
});

test("a Dest and a Source that come in one update build no fallback", () => {
  const [on, setOn] = createSignal(false);
  const { Probe, built } = createProbe();
  const page = mount(() => (
    <Joint>
      <Show when={on()}>
        <Dest>
          <Probe name="fallback" />
        </Dest>
        <Source>a</Source>
      </Show>
    </Joint>
  ));
  setOn(true);
  expect(page.text).toBe("a");
  page.dispose();
  expect(built).toEqual([]);
});

test("Extractors are independent, and the nearest Joint counts", () => {
  const other = new Extractor();
  const page = mount(() => (
    <Joint>
      <other.Joint>
        [<Dest />] (<other.Dest />)<Source>outer</Source>
        <Joint>
          <Source>inner</Source>
          <other.Source>other</other.Source>
          <Dest />
        </Joint>
      </other.Joint>
    </Joint>
  ));
  expect(page.text).toBe("[outer] (other)inner");
});

test("Extractors with one name are independent too", () => {
  const [first, second] = [new Extractor("Toolbar"), new Extractor("Toolbar")];
  const page = mount(() => (
    <first.Joint>
      <first.Dest>none</first.Dest>
      <second.Source>other</second.Source>
    </first.Joint>
  ));
  expect(page.text).toBe("none");
});

test("Sources sort by any number, ties as they mounted, and none is rebuilt", () => {
  const [order, setOrder] = createSignal(0);
  const [early, setEarly] = createSignal(false);
  const { Probe, built } = createProbe();
  const Item = (props: { name: string; order?: number }) => (
    <Source order={props.order}>
      <Probe name={props.name} />
    </Source>
  );
  const page = mount(() => (
    <Joint>
      <Dest />
      <Show when={early()}>
        <Item name="e" />
      </Show>
      <Item name="y" order={Infinity} />
      <Item name="z" order={Infinity} />
      <Source order={order()}>
        <Probe name="m" />
      </Source>
      <Item name="n" order={NaN} />
      <Item name="a" order={-0.5} />
    </Joint>
  ));
  expect(page.text).toBe("amnyz");
  setEarly(true);
  expect(page.text).toBe("amneyz");
  expect([10, -Infinity, 0].map((next) => (setOrder(next), page.text))).toEqual([
    "anemyz",
    "maneyz",
    "amneyz",
  ]);
  setEarly(false);
  expect(page.text).toBe("amnyz");
  expect(built).toHaveLength(6);
});

test("after any mounts, unmounts and reorders, each Dest shows what a sorted list would", () => {
  const step = fc.record({
    kind: fc.constantFrom("add", "add", "remove", "reorder", "dest"),
    pick: fc.nat(20),
    order: fc.integer({ min: -2, max: 2 }),
    flush: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
    type Row = { name: string; order: number; signal: ReturnType<typeof createSignal<number>> };
    let model: Row[] = [];
    let hasSecond = false;
    const [rows, setRows] = createSignal(model);
    const [second, setSecond] = createSignal(hasSecond);
    const page = mount(() => (
      <Joint>
        <Dest>-</Dest>|
        <For each={rows()}>{(row) => <Source order={row.signal[0]()}>{row.name}</Source>}</For>
        <Show when={second()}>
          <Dest>-</Dest>
        </Show>
      </Joint>
    ));
    steps.forEach(({ kind, pick, order, flush }, index) => {
      const row = model[pick % model.length];
      if (kind === "add")
        model = [...model, { name: `${index},`, order, signal: createSignal(order) }];
      else if (kind === "remove") model = model.filter((each) => each !== row);
      else if (kind === "reorder") row?.signal[1]((row.order = order));
      else setSecond((hasSecond = !hasSecond));
      setRows(model);
      if (!flush && index < steps.length - 1) return;
      const sorted = model.toSorted((a, b) => a.order - b.order).map((row) => row.name);
      const text = sorted.join("") || "-";
      expect(page.text).toBe(`${text}|${hasSecond ? text : ""}`);
    });
    page.dispose();
  });
  fc.assert(property, seeded);
});

test("a Source counts though its JSX is never returned, until its owner goes", () => {
  const [on, setOn] = createSignal(true);
  const Silent = () => {
    void (<Source>a</Source>);
    return <hr />;
  };
  const page = mount(() => (
    <Joint>
      <Dest>none</Dest>
      <Show when={on()}>
        <Silent />
      </Show>
    </Joint>
  ));
  expect(page.text).toBe("a");
  setOn(false);
  expect(page.text).toBe("none");
});

test("content sees the Dest's contexts, or the Source's on request", () => {
  const page = mount(() => (
    <Joint>
      <Provide context={Theme} value="dest ">
        <Dest />
      </Provide>
      <Provide context={Theme} value="source ">
        <Source>
          <ThemeName />
        </Source>
        <Source sameContext>
          <ThemeName />
        </Source>
        <SameContextSource>
          <ThemeName />
        </SameContextSource>
      </Provide>
      <Dest />
    </Joint>
  ));
  expect(page.text).toBe("dest source source plainsource source ");
});

test("the counts are undefined outside a Joint, and follow the Joint where they were read", () => {
  expect([extractor.getDestCount, inRoot(() => extractor.getSourceCount)]).toEqual([
    undefined,
    undefined,
  ]);
  const [on, setOn] = createSignal(false);
  let sources!: () => number;
  const Counts = () => {
    const dests = extractor.getDestCount!;
    sources = extractor.getSourceCount!;
    return (
      <Joint>
        <Source />
        {dests()}:{sources()}
      </Joint>
    );
  };
  const page = mount(() => (
    <Joint>
      <Counts />
      <Dest />
      <Show when={on()}>
        <Dest />
        <Source />
        <Source />
        <Source />
      </Show>
    </Joint>
  ));
  expect(page.text).toBe("1:0");
  setOn(true);
  expect([page.text, sources()]).toEqual(["2:3", 3]);
  setOn(false);
  settle();
  expect(page.text).toBe("1:0");
});

test("content can declare more Sources", () => {
  const page = mount(() => (
    <Joint>
      <Dest />
      <Source>
        a<Source order={-1}>b</Source>
      </Source>
    </Joint>
  ));
  expect(page.text).toBe("ba");
});

test("a Dest in a Source's content, or a Source in a fallback, is an error and no hang", () => {
  const mirror = mount(() => (
    <Catch>
      <Joint>
        <Dest />
        <Source>
          <Dest />
        </Source>
      </Joint>
    </Catch>
  ));
  expect(mirror.text).toMatch("cannot hold each other");
  const paradox = mount(() => (
    <Catch>
      <Joint>
        <Dest>
          <Source />
        </Dest>
      </Joint>
    </Catch>
  ));
  expect(paradox.text).toMatch("cannot hold each other");
});
