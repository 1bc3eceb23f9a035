import { createSignal } from "solid-js";
import { expect, it, vi } from "vitest";
import { createStore, inRoot, isCollected, observe, onChange, settle } from "#testing";
import { createFluentStore, wrapFluentStore } from "@x/fluent";

it("reruns only the readers of what changed", () => {
  const [read, write] = createFluentStore({
    rows: [{ n: 1 }, { n: 2 }],
    byId: new Map([[1, { n: 1 }]]),
  });
  const readers = [
    observe(() => read.rows[0]!.n),
    observe(() => read.rows[1]!.n),
    observe(() => read.rows.length),
    observe(() => read.byId.get(1)!.n),
    observe(() => read.byId.size),
  ];
  write.rows[1]!.n(5);
  write.rows[0]!({ n: 1 });
  settle();
  write.rows.push({ n: 3 });
  write.byId.$in([1]).n(2);
  expect(readers.map((reader) => reader.reruns)).toEqual([0, 1, 1, 1, 0]);
});

it("makes one call one update", () => {
  const [read, write] = createFluentStore({ list: [3, 1, 2], set: new Set([1, 2]) });
  const reader = observe(() => [...read.list, ...read.set].join(""));
  for (const call of [
    () => write.list.sort(),
    () => write.list.$all((n) => n + 1),
    () => write.set.clear(),
    () => write.$batch(({ list, set }) => (list.shift(), set.add(9))),
  ]) {
    call();
    settle();
  }
  expect(reader.seen).toEqual(["31212", "12312", "23412", "234", "349"]);
});

it("tells readers of a key that holds undefined", () => {
  const [read, write] = createFluentStore<{ a?: number }>({});
  const has = observe(() => "a" in read);
  write.a.$replace(undefined);
  settle();
  write.a.$delete();
  expect(has.seen).toEqual([false, true, false]);
});

it("subscribes a writing effect to nothing", () => {
  const [read, write] = createFluentStore({ a: 1, b: 1, map: new Map([[1, 1]]) });
  const writer = observe(() => (write.a(() => read.b), write.map.$all(2), write.map.delete(3)));
  write.b(2);
  write.map.set(3, 3);
  expect(writer.reruns).toBe(0);
});

it("writes from a component body and from an effect", () => {
  const [tick, setTick] = createSignal(0);
  const [read, write] = createFluentStore({ ticks: [] as number[] });
  inRoot(() => {
    write.ticks.push(-1);
    onChange(tick, write.ticks.push);
  });
  settle();
  setTick(1);
  expect(observe(() => [...read.ticks]).value).toEqual([-1, 0, 1]);
});

it("makes a wrapped store's Map reactive, and calls its setter", () => {
  const [store, setStore] = createStore({ map: new Map<string, number>() });
  const setter = vi.fn(setStore);
  const [, write] = wrapFluentStore(store, setter as typeof setStore);
  const reader = observe(() => store.map.get("a"));
  write.map.set("a", 1);
  settle();
  write.map.set("b", 1);
  expect(reader.seen).toEqual([undefined, 1]);
  expect(setter).toHaveBeenCalledTimes(2);
});

it("lets go of the writers for old keys", async () => {
  const [, write] = createFluentStore({ byId: {} as Record<string, number> });
  const reference = new WeakRef(write.byId.first!);
  for (let index = 0; index < 5000; index++) write.byId[index]!(undefined);
  expect(await isCollected(reference)).toBe(true);
});
