import { memoProps, splitAndMemoProps, splitAndMemoSomeProps } from "@x/ctrl-flow";
import { createSignal, Show } from "solid-js";
import { describe, expect, test, vi } from "vitest";
import { merge, mount } from "#flow-kit";
import type { View } from "#flow-kit";
import { inRoot, observe, settle } from "#testing";
import { createProbe } from "./probes.tsx";

function createProps() {
  const [count, setCount] = createSignal(1);
  const evaluated: string[] = [];
  const raw = {
    get odd() {
      evaluated.push("odd");
      return count() % 2 === 1;
    },
    get double() {
      evaluated.push("double");
      return count() * 2;
    },
    fixed: "x",
  };
  return { raw, setCount, evaluated };
}

describe("memoProps", () => {
  test("evaluates a prop on first read, then once a change, and an unread one never", () => {
    const { raw, setCount, evaluated } = createProps();
    const props = inRoot(() => memoProps(raw));
    expect([Object.keys(props), "odd" in props, evaluated]).toEqual([
      ["odd", "double", "fixed"],
      true,
      [],
    ]);
    const readers = [observe(() => props.odd), observe(() => props.odd)];
    setCount(3);
    settle();
    setCount(4);
    expect(readers.map((reader) => reader.seen)).toEqual([
      [true, false],
      [true, false],
    ]);
    expect(evaluated).toEqual(["odd", "odd", "odd"]);
  });

  test("with keys, has only those", () => {
    const props = inRoot(() => memoProps(createProps().raw, ["double"]));
    expect({ ...props }).toEqual({ double: 2 });
    expect(["odd" in props, Reflect.get(props, "odd")]).toEqual([false, undefined]);
  });

  test("JSX in a prop is built once, and outlives its first reader", () => {
    const [open, setOpen] = createSignal(true);
    const { Probe, built, alive } = createProbe();
    const Card = (raw: { icon: View }) => {
      const props = memoProps(raw);
      return <Show when={open() && props.icon}>{props.icon}</Show>;
    };
    const page = mount(() => <Card icon={<Probe name="x" />} />);
    expect([false, true].map((next) => (setOpen(next), page.text))).toEqual(["", "x"]);
    expect([built.length, alive.size]).toEqual([1, 1]);
  });

  test("reads with no owner leave nothing running, before or after disposal", () => {
    const { raw, setCount, evaluated } = createProps();
    const [props, dispose] = inRoot((dispose) => [memoProps(raw), dispose] as const);
    expect([props.odd, props.odd]).toEqual([true, true]);
    dispose();
    expect(props.double).toBe(2);
    setCount(2);
    settle();
    expect(evaluated).toEqual(["odd", "double"]);
  });

  test("spreads, and follows keys that come and go", () => {
    const [attributes, setAttributes] = createSignal<Record<string, string>>({ id: "a" });
    const Box = (props: object) => <p {...memoProps(props)} />;
    const Outer = (props: object) => <Box lang="en" {...memoProps(props)} />;
    const page = mount(() => <Outer {...attributes()} />);
    expect(page.html).toBe('<p lang="en" id="a"></p>');
    setAttributes({ title: "t" });
    expect(page.html).toBe('<p lang="en" title="t"></p>');
  });

  test("Solid's merge does not read past the memo", () => {
    const { raw, evaluated } = createProps();
    const props = inRoot(() => merge({ a: 1 }, memoProps(merge({ b: 2 }, raw))));
    expect([props.double, props.double, evaluated]).toEqual([2, 2, ["double"]]);
  });

  test("functions and promises are values, and a write is refused", () => {
    const raw = { run: vi.fn(), done: Promise.resolve() };
    const props = inRoot(() => memoProps(raw));
    expect(props.run).toBe(raw.run);
    expect(props.done).toBe(raw.done);
    expect(() => (props.run = vi.fn())).toThrow('Cannot change the prop "run"');
  });
});

describe("splitAndMemoProps", () => {
  test("memoises every part but the last, and gives a key to the first list that has it", () => {
    const { raw, evaluated } = createProps();
    const [first, second, rest] = inRoot(() => splitAndMemoProps(raw, ["odd"], ["odd", "fixed"]));
    for (let round = 0; round < 2; round++) {
      expect([{ ...first }, { ...second }, { ...rest }]).toEqual([
        { odd: true },
        { fixed: "x" },
        { double: 2 },
      ]);
    }
    expect(evaluated).toEqual(["odd", "double", "double"]);
  });

  test("every part follows keys that come and go", () => {
    const [source, setSource] = createSignal<{ a?: number; b?: number }>({});
    const [own, rest] = inRoot(() => splitAndMemoProps(merge({}, source), ["a"]));
    const reader = observe(() => [{ ...own }, { ...rest }]);
    setSource({ a: 1, b: 2 });
    expect(reader.seen).toEqual([
      [{}, {}],
      [{ a: 1 }, { b: 2 }],
    ]);
  });
});

test("splitAndMemoSomeProps memoises the first parts alone", () => {
  const reads: string[] = [];
  const props = {};
  for (const key of ["a", "b", "c"]) {
    Object.defineProperty(props, key, { enumerable: true, get: () => reads.push(key) });
  }
  const readTwice = (count: number) => {
    reads.length = 0;
    const parts = inRoot(() =>
      splitAndMemoSomeProps(props as Record<string, number>, count, ["a"], ["a", "b"]),
    );
    expect(parts.map((part) => Object.keys({ ...part, ...part }))).toEqual([["a"], ["b"], ["c"]]);
    return reads.join("");
  };
  expect([0, 1, 2, 3].map(readTwice)).toEqual(["aabbcc", "abbcc", "abcc", "abc"]);
  expect(() => splitAndMemoSomeProps(props, ["a"] as never)).toThrow("how many parts");
});
