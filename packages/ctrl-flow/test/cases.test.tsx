import { Cases } from "@x/ctrl-flow";
import { createMemo, createSignal, onCleanup } from "solid-js";
import { describe, expect, test, vi } from "vitest";
import { Catch, createAsync, createReplaceable, inTransition, Loading, mount } from "#flow-kit";
import { isDev, nextTask, settle } from "#testing";
import { createProbe, deferred } from "./probes.tsx";

type Shape = { kind: "dot"; r: number } | { kind: "box"; w: number };

const holders: [string, (first: Shape) => [() => Shape, (next: Shape) => void]][] = [
  ["a signal", (first) => createSignal<Shape>(first)],
  ["a store that changes in place", createReplaceable],
];

describe.each(holders)("over %s", (_, hold) => {
  test("a branch follows its value, and is kept while its tag stays", () => {
    const [shape, setShape] = hold({ kind: "dot", r: 1 });
    const { Probe, built, alive } = createProbe();
    const page = mount(() => (
      <Cases value={shape()} by="kind">
        {{
          dot: (dot) => [<Probe name="r" />, <b>{dot().r}</b>],
          box: (box) => [<Probe name="w" />, <b>{box().w}</b>],
        }}
      </Cases>
    ));
    setShape({ kind: "dot", r: 2 });
    expect(page.text).toBe("r2");
    setShape({ kind: "box", w: 3 });
    expect([page.text, built, alive.size]).toEqual(["w3", ["r", "w"], 1]);
  });

  test("no memo, cleanup or late call of a branch sees another variant", () => {
    const [shape, setShape] = hold({ kind: "dot", r: 1 });
    const seen: string[] = [];
    let late!: () => void;
    const page = mount(() => (
      <Cases value={shape()} by="kind" fallback="other">
        {{
          dot(dot) {
            late = () => void seen.push(dot().kind + dot().r.toFixed());
            createMemo(late);
            onCleanup(late);
            return <>{dot().r.toFixed()}</>;
          },
        }}
      </Cases>
    ));
    setShape({ kind: "dot", r: 2 });
    settle();
    setShape({ kind: "box", w: 3 });
    expect(page.text).toBe("other");
    late();
    expect(seen).toEqual(["dot1", "dot2", "dot2", "dot2"]);
  });

  test("in a transition, the old branch and the new one each see their own", async () => {
    const [shape, setShape] = hold({ kind: "dot", r: 1 });
    const unit = deferred<string>();
    const read: Record<string, () => Shape> = {};
    const page = mount(() => (
      <Loading fallback="…">
        <Cases value={shape()} by="kind">
          {{
            dot(dot) {
              read.dot = dot;
              return <b>{dot().r}</b>;
            },
            box(box) {
              read.box = box;
              const suffix = createAsync(() => unit.promise);
              return <i>{`${box().w}${suffix()}`}</i>;
            },
          }}
        </Cases>
      </Loading>
    ));
    inTransition(() => setShape({ kind: "box", w: 3 }));
    await nextTask();
    expect(page.text).toBe("1");
    const fields = (shape: Shape) => [shape.kind, shape.kind === "dot" ? shape.r : shape.w];
    expect([...fields(read.dot!()), ...fields(read.box!())]).toEqual(["dot", 1, "box", 3]);
    unit.resolve("px");
    await nextTask();
    expect(page.text).toBe("3px");
  });
});

test("the value itself may be the tag, and only own keys are cases", () => {
  const [value, setValue] = createSignal<string | number | boolean | undefined>(0);
  const { Probe, built } = createProbe();
  const page = mount(() => (
    <Cases value={value()} fallback={<Probe name="-" />}>
      {{ 0: () => "zero", "": () => "empty", false: () => "no", undefined: () => "text" }}
    </Cases>
  ));
  const values = [0, "", false, "constructor", "__proto__", "toString", undefined];
  const shown = values.map((next) => (setValue(next), page.text));
  expect([shown, built]).toEqual([["zero", "empty", "no", "-", "-", "-", "-"], ["-"]]);
});

test("a read in a branch's body does not rebuild it", () => {
  const [count, setCount] = createSignal(0);
  const page = mount(() => <Cases value="a">{{ a: () => count() }}</Cases>);
  setCount(1);
  expect(page.text).toBe("0");
});

test("a tag that the types did not foresee shows nothing, and the dev build names it", () => {
  const warn = vi.mocked(console.warn).mockImplementation(() => {});
  const page = mount(() => <Cases value={"b" as "a"}>{{ a: () => "a" }}</Cases>);
  expect(page.text).toBe("");
  expect(warn.mock.calls).toEqual(isDev ? [[expect.stringContaining('no case "b"')]] : []);
});

test.each([
  [{ a: "text" }, 'The case "a" of <Cases> is not a function'],
  [undefined, "must be one object of functions"],
])("children like %o are refused", (children, message) => {
  const page = mount(() => (
    <Catch>
      <Cases value="a" children={children as never} />
    </Catch>
  ));
  expect(page.text).toMatch(message);
});
