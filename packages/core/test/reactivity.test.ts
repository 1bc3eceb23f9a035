import { createSignal } from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, nextTask, observe, settle } from "#testing";
import {
  createCell,
  createObserver,
  createScope,
  createTrigger,
  createWatcher,
  isServer,
  runWrites,
  toCell,
} from "@x/core";

it("knows that it is in a browser", () => {
  expect(isServer).toBe(false);
});

describe("runWrites", () => {
  it("keeps readers alive when the body throws after a write", () => {
    const [count, setCount] = createSignal(0);
    const reader = observe(count);
    const fail = () => {
      setCount(1);
      throw "not an Error";
    };
    expect(() => runWrites(fail)).toThrow(expect.stringMatching(/^not an Error$/));
    expect(reader.value).toBe(1);
    setCount(2);
    expect(reader.value).toBe(2);
  });

  it("writes from an owned scope, and subscribes it to nothing", () => {
    const [count, setCount] = createSignal(0);
    const writer = observe(() => runWrites(() => setCount(count() + 1)));
    setCount(5);
    expect(writer.reruns).toBe(0);
  });
});

describe.each([
  ["createCell", () => createCell(0)],
  ["toCell", () => toCell(createSignal(0))],
])("%s", (_, create) => {
  it("loses no update in one tick, in a component body too", () => {
    const [get, set] = create();
    const reader = observe(get);
    inRoot(() => {
      set(get() + 1);
      set(get() + 1);
    });
    expect(get()).toBe(2);
    expect(reader.value).toBe(2);
  });
});

it("toCell reads a pending value without notifying", () => {
  const [get, set] = toCell(createSignal(0, { equals: false }));
  const reader = observe(get);
  set(1);
  settle();
  expect(get()).toBe(1);
  expect(reader.reruns).toBe(1);
});

it("createWatcher reports a change made before the first flush", () => {
  const [count, setCount] = createCell(0);
  const listener = vi.fn();
  inRoot(() => {
    createWatcher(count, listener);
    setCount(1);
  });
  settle();
  expect(listener.mock.calls).toEqual([[1, 0]]);
});

it("createScope ends with its owner", () => {
  const [count, setCount] = createCell(0);
  const seen: number[] = [];
  const dispose = inRoot((dispose) => {
    createScope(() => createObserver(() => seen.push(count())));
    expect(seen).toEqual([0]);
    return dispose;
  });
  dispose();
  setCount(1);
  settle();
  expect(seen).toEqual([0]);
});

it("createTrigger reports when its last reader leaves", async () => {
  const onIdle = vi.fn();
  const [track, notify] = createTrigger(onIdle);
  const [first, second] = [observe(track), observe(track)];
  notify();
  expect(first.reruns).toBe(1);
  first.stop();
  await nextTask();
  expect(onIdle).not.toHaveBeenCalled();
  second.stop();
  await nextTask();
  expect(onIdle).toHaveBeenCalledOnce();
});
