import { createMemo, createSignal } from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, isCollected, observe, onChange, settle } from "#testing";
import { batch, computed, createEvent, createLens, createSelectors, createSignalRef } from "@x/ref";
import { createStoreRef, effect, lazyEffect, untrack, wrapSignalRef } from "@x/ref";

describe.each([
  ["createSignalRef", <T>(value: T) => createSignalRef(value)],
  ["wrapSignalRef", <T>(value: T) => wrapSignalRef<T>(...createSignal<T>(value as never))],
])("%s", (_, create) => {
  it("tracks every way to read", () => {
    const ref = create(0);
    const reads = [
      () => ref(),
      () => ref.value,
      ref.signal,
      () => ref.get(),
      () => ref.get((n) => n),
    ];
    const readers = reads.map(observe);
    batch(() => (ref.value++, ref.value++));
    settle();
    ref(2);
    expect(readers.map((reader) => reader.seen)).toEqual(reads.map(() => [0, 2]));
  });

  it("notifies after mutate", () => {
    const ref = create({ items: [0] });
    const reader = observe(() => ref().items.length);
    ref.mutate((value) => void value.items.push(1));
    expect(reader.seen).toEqual([1, 2]);
  });

  it("subscribes a writer to nothing", () => {
    const [ref, other] = [create(0), create(0)];
    const writer = observe(() => (ref(() => other() + 1), ref.mutate(() => other())));
    other(1);
    ref(5);
    expect(writer.reruns).toBe(0);
  });

  it("is written in a component body and in an effect", () => {
    const [ref, tick] = [create(0), create(0)];
    inRoot(() => (ref.value++, onChange(tick.signal, () => (ref.value++, ref.value++))));
    settle();
    tick(1);
    expect(observe(ref.signal).value).toBe(5);
  });

  it("stays a read as a memo's function", () => {
    const ref = create(1);
    const reader = observe(inRoot(() => createMemo<number>(ref)));
    ref(2);
    expect([reader.seen, ref()]).toEqual([[1, 2], 2]);
  });

  it("reports later changes to on, until stopped", () => {
    const ref = create(0);
    const listener = vi.fn();
    const stop = ref.on(listener);
    for (const step of [() => ref(1), () => ref(2), stop, () => ref(3)]) {
      step();
      settle();
    }
    expect(listener.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });
});

it("mutate reaches a wrapped signal's own readers, and passes a custom equals", () => {
  const [get, set] = createSignal([1]);
  const ref = createSignalRef([1], { equals: () => true });
  const readers = [observe(() => get().length), observe(() => ref().length)];
  for (const target of [wrapSignalRef(get, set), ref]) target.mutate((list) => void list.push(2));
  expect(readers.map((reader) => reader.value)).toEqual([2, 2]);
});

it("a store ref's mutate reruns only what changed, and on hears any depth", () => {
  const ref = createStoreRef({ a: 1, b: 1, byId: new Map([[1, { tags: ["x"] }]]) });
  const readers = [observe(() => ref().a), observe(() => ref().b)];
  const listener = vi.fn();
  ref.on(listener);
  ref.mutate((draft) => void ((draft.a = 2), (draft.b = 1)));
  settle();
  ref.mutate((draft) => void draft.byId.get(1)!.tags.push("y"));
  expect(readers.map((reader) => reader.reruns)).toEqual([1, 0]);
  expect(listener.mock.calls.map(([next, previous]) => [next.a, previous.a])).toEqual([
    [2, 1],
    [2, 2],
  ]);
});

it.each([
  ["signal", <T extends object>(value: T) => createSignalRef(value)],
  ["store", <T extends object>(value: T) => createStoreRef(value)],
])("a lens on a %s ref reruns only for its part", (_, create) => {
  const ref = create({ a: 1, tags: ["x"] });
  const fields = createSelectors(ref, {
    a: "a",
    tags: { path: "tags", equals: (a, b) => `${a}` === `${b}` },
  });
  const readers = [observe(() => fields.a), observe(() => fields.tags)];
  const listener = vi.fn();
  createLens(ref, "tags").on(listener);
  fields.a = 2;
  settle();
  expect(listener).not.toHaveBeenCalled();
  fields.tags = ["x"];
  expect(readers.map((reader) => reader.reruns)).toEqual([1, 0]);
});

it("computed and derived are memoised, and follow watch", () => {
  const [count, store] = [createSignalRef(1), createStoreRef({ deep: { n: 0 } })];
  const compute = vi.fn(() => count() > 0);
  const positive = computed(compute, [store]);
  const readers = [
    observe(() => positive()),
    observe(
      count.derived(
        (n) => [n],
        () => true,
      ),
    ),
  ];
  expect([positive(), positive.value, compute.mock.calls.length]).toEqual([true, true, 1]);
  count(2);
  settle();
  store("deep", "n", 1);
  expect([...readers.map((reader) => reader.reruns), compute.mock.calls.length]).toEqual([0, 0, 3]);
});

it("effect runs now and after changes, and lazyEffect after its watch alone", () => {
  const [a, b, c] = [createSignalRef(0), createSignalRef(0), createSignalRef(0)];
  const log: string[] = [];
  const stops = [
    effect(() => log.push(`effect ${a()} ${untrack(c)}`), [b]),
    lazyEffect(() => log.push(`lazy ${a()}`), [c.signal]),
  ];
  expect(log).toEqual(["effect 0 0"]);
  for (const step of [() => a(1), () => b(1), () => c(1), ...stops, () => (a(2), c(2))]) {
    step();
    settle();
  }
  expect(log).toEqual(["effect 0 0", "effect 1 0", "effect 1 0", "lazy 1"]);
});

it("effect may write refs", () => {
  const [source, target] = [createSignalRef(1), createSignalRef(0)];
  effect(() => target.set(untrack(target) + source()));
  settle();
  source(2);
  expect(observe(target.signal).value).toBe(3);
});

it("an event reaches its listeners on every call, as they come and go", () => {
  const event = createEvent<number>();
  const log: string[] = [];
  const stopFirst = event.on(() => {
    log.push("first");
    stopFirst();
    stopSecond();
    event.on((n) => log.push(`added ${n}`));
  });
  const stopSecond = event.on(() => log.push("second"));
  event(1);
  event(1);
  event(1);
  expect(log).toEqual(["first", "added 1", "added 1"]);
});

it("an event goes on past a listener that throws", () => {
  const event = createEvent();
  const listener = vi.fn();
  event.on(() => JSON.parse("{"));
  event.on(listener);
  expect(event).toThrow(SyntaxError);
  expect(listener).toHaveBeenCalledOnce();
});

it("everything ends with its owner, and is let go", async () => {
  const [ref, event] = [createSignalRef({ n: 0 }), createEvent()];
  let calls = 0;
  const reference = inRoot((dispose) => {
    const use = () => void (ref(), calls++);
    [ref.on, ref.derived].forEach((method) => method.call(ref, use as never));
    [effect, computed, event.on].forEach((create) => create(use));
    lazyEffect(use, [ref]);
    createLens(ref, "n", { equals: () => (use(), true) });
    return [new WeakRef(use), dispose] as const;
  });
  settle();
  reference[1]();
  const [held] = reference;
  (reference as unknown as unknown[]).pop();
  calls = 0;
  ref({ n: 1 });
  event();
  settle();
  expect(calls).toBe(0);
  expect(await isCollected(held)).toBe(true);
});

it("what has no owner can be disposed", () => {
  const ref = createSignalRef({ n: 0 });
  const use = vi.fn(() => !ref());
  for (const made of [computed(use), ref.derived(use), createLens(ref, "n", { equals: use })])
    made.dispose();
  use.mockClear();
  ref({ n: 1 });
  settle();
  expect(use).not.toHaveBeenCalled();
});

describe("a listener", () => {
  const create = {
    "a signal ref": () => createSignalRef(0),
    "a lens on a signal ref": () => createLens(createSignalRef({ n: 0 }), "n"),
    "a lens on a store ref": () => createLens(createStoreRef({ n: 0 }), "n"),
  };

  it.each(Object.entries(create))("of %s hears no write from before it", (_, createRef) => {
    const [quiet, busy] = [createRef(), createRef()];
    const heard: unknown[] = [];
    for (const ref of [quiet, busy]) {
      ref(1);
      ref.on((...change) => heard.push(change));
    }
    busy(2);
    settle();
    quiet(3);
    settle();
    expect(heard).toEqual([
      [2, 1],
      [3, 1],
    ]);
  });

  it("of a store ref hears no write from before it, and none that was taken back", () => {
    const ref = createStoreRef({ n: 0 });
    const listener = vi.fn();
    ref("n", 1);
    ref.on(listener);
    settle();
    batch(() => (ref("n", 2), ref("n", 1)));
    settle();
    ref("n", 3);
    settle();
    expect(listener.mock.calls).toEqual([[{ n: 3 }, { n: 1 }]]);
  });
});
