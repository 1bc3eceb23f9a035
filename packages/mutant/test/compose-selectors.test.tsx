import { render } from "@solidjs/testing-library";
import { createMemo } from "solid-js";
import type { Accessor } from "solid-js";
import { expect, it, vi } from "vitest";
import { inRoot, observe } from "#testing";
import {
  composeSelectors,
  createStructuredSelector,
  MutantProvider,
  useSelector,
  useStructuredSelector,
} from "@x/mutant";
import { createRunner } from "./run.ts";

type State = { n: number; path: string };

function setup() {
  const { store, run } = createRunner<State>({ n: 0, path: "/a/b" });
  function inComponent<T>(use: () => T): T {
    let result: T;
    const Probe = () => ((result = use()), null);
    render(() => (
      <MutantProvider store={store}>
        <Probe />
      </MutantProvider>
    ));
    return result!;
  }
  return { store, run, inComponent };
}

const compose = composeSelectors<State>();

it("reruns an input for its own changes, and the combiner for a new result that it read", () => {
  const { run, inComponent } = setup();
  const path = vi.fn((state: State) => state.path);
  const combine = vi.fn((isBig: Accessor<boolean>, path: Accessor<string>) => isBig() && path());
  const selector = compose([(state) => state.n > 1, path], combine);
  const reader = observe(inComponent(() => useSelector(selector)));
  for (const change of [(state: State) => state.n++, (state: State) => (state.path = "/c")]) {
    run(change);
    expect([reader.seen, combine.mock.calls.length]).toEqual([[false], 1]);
  }
  run((state) => state.n++);
  expect([reader.value, path.mock.calls.length, combine.mock.calls.length]).toEqual(["/c", 2, 2]);
});

it("memoises each part of a structured combiner alone", () => {
  const { run, inComponent } = setup();
  const selector = compose(
    [(state) => state.path, (state) => state.n],
    createStructuredSelector({
      parts: (path: Accessor<string>) => path().slice(1).split("/"),
      label: (path: Accessor<string>, n: Accessor<number>) => path() + n(),
    }),
  );
  const selected = inComponent(() => useSelector(selector));
  const [parts, label] = [observe(() => selected().parts), observe(() => selected().label)];
  run((state) => state.n++);
  expect([parts.seen, label.seen]).toEqual([[["a", "b"]], ["/a/b0", "/a/b1"]]);
});

it("nests, as an input and as a part of a structured selector, and takes equals", () => {
  const { run, inComponent } = setup();
  const half = compose([(state) => state.n], (n) => Math.floor(n() / 2));
  const boxed = compose([half], (half) => [half()]);
  const [parts, fixed] = inComponent(
    () => [useStructuredSelector({ boxed }), useSelector(boxed, () => true)] as const,
  );
  const readers = [observe(() => parts.boxed), observe(fixed)];
  for (const reruns of [0, 1]) {
    run((state) => state.n++);
    expect(readers.map((reader) => reader.reruns)).toEqual([reruns, 0]);
  }
});

it("is a plain selector too, whose inputs are memoised inside a computation", () => {
  const { store, run } = setup();
  const combine = vi.fn((isBig: Accessor<boolean>) => (isBig() ? "big" : "small"));
  const selector = composeSelectors([(state: State) => state.n > 1], combine);
  const reader = observe(inRoot(() => createMemo(() => selector(store.state))));
  run((state) => state.n++);
  expect([reader.value, combine.mock.calls.length]).toEqual(["small", 1]);
  run((state) => state.n++);
  expect([reader.value, selector({ n: 0, path: "" })]).toEqual(["big", "small"]);
});

it("names what it takes", () => {
  const misused = composeSelectors as (...args: unknown[]) => unknown;
  expect(misused()).toBe(composeSelectors);
  for (const args of [[String, String], [[String]], [[undefined], String]]) {
    expect(() => misused(...args)).toThrow(/an array of selectors/);
  }
});
