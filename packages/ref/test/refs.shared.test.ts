import { createMemo, createSignal } from "solid-js";
import { describe, expect, it } from "vitest";
import { createStore, deepFreeze, inRoot, settled } from "#testing";
import {
  computed,
  createSignalRef,
  createStoreRef,
  effect,
  lazyEffect,
  useSignalRef,
  useStoreRef,
  wrapStoreRef,
} from "@x/ref";

describe("a signal ref", () => {
  it("reads and writes in every spelling, and loses no update", () => {
    const ref = createSignalRef<number | undefined>(0);
    const { signal, update } = ref;
    const [get, set] = ref.raw;
    ref.value!++;
    ref.value!++;
    ref((n) => n! + 1);
    update((n) => n! + 1);
    set((n) => n! + 1);
    expect([ref(), ref.value, signal(), get(), ref.get(), ref.get((n) => -n!)]).toEqual([
      5, 5, 5, 5, 5, -5,
    ]);
    ref(undefined);
    expect(ref()).toBeUndefined();
  });

  it("stores a function as a value", () => {
    const [first, second, third] = [() => 1, () => 2, () => 3];
    const ref = createSignalRef(first);
    expect(ref()).toBe(first);
    ref.value = second;
    expect(ref()).toBe(second);
    ref.set(third);
    expect(ref()).toBe(third);
  });

  it("drops a write that equals calls the same", () => {
    const ref = createSignalRef({ id: 1, n: 1 }, { equals: (a, b) => a.id === b.id });
    ref({ id: 1, n: 2 });
    expect(ref().n).toBe(1);
  });

  it("is read, not cleared, as a memo's function", () => {
    const [ref, store] = [createSignalRef(1), createStoreRef({ n: 2 })];
    const double = computed(() => ref() * 2);
    const values = inRoot(() => [ref, store, double].map((source) => createMemo<unknown>(source)));
    expect([ref(), ...values.map((memo) => memo())]).toEqual([1, 1, { n: 2 }, 2]);
  });

  it("is cleared by undefined in the scope that made it", () => {
    const ref = inRoot(() => {
      const ref = createSignalRef<number | undefined>(1);
      createMemo(() => ref());
      ref(undefined);
      return ref;
    });
    expect(ref()).toBeUndefined();
  });

  it("unwraps store proxies at any depth, and alters nothing", () => {
    const [store] = createStore({ user: { name: "a" } });
    const value = { list: [store.user], plain: {} };
    const plain = createSignalRef(value).unwrap();
    expect(structuredClone(plain)).toEqual({ list: [{ name: "a" }], plain: {} });
    expect(plain.plain).toBe(value.plain);
    expect(value.list[0]).toBe(store.user);
  });

  it("stays a function", () => {
    expect(createSignalRef(1).call(null)).toBe(1);
    expect([useSignalRef, useStoreRef]).toEqual([createSignalRef, createStoreRef]);
  });
});

describe("a store ref", () => {
  it("is the store and its setter", () => {
    const ref = createStoreRef(deepFreeze({ a: 0, b: 0, c: 0, user: { age: 0 } }));
    const { update } = ref;
    ref("user", "age", (age) => age + 1);
    update("user", "age", (age) => age + 1);
    ref({ a: 1 });
    ref((state) => ({ b: state.a + 1 }));
    ref.value = { c: 3 };
    expect(ref.unwrap()).toEqual({ a: 1, b: 2, c: 3, user: { age: 2 } });
    for (const store of [ref.value, ref.store, ref.get(), ref.raw[0]]) expect(store).toBe(ref());
  });

  it("mutates all or nothing, and leaves its snapshots alone", () => {
    const ref = createStoreRef({ list: [1], seen: new Set<number>() });
    const before = ref.unwrap();
    ref.mutate((draft) => void (draft.list.push(2), draft.seen.add(1)));
    expect(() => ref.mutate((draft) => (draft.list.pop(), JSON.parse("{")))).toThrow(SyntaxError);
    expect(ref.unwrap()).toEqual({ list: [1, 2], seen: new Set([1]) });
    expect(before).toEqual({ list: [1], seen: new Set() });
  });

  it("wraps a plain store", () => {
    const [store, setStore] = createStore({ rows: [{ n: 1 }] });
    const row = store.rows[0];
    const ref = wrapStoreRef(store, setStore);
    ref("rows", 0, "n", (n) => n + 1);
    ref.mutate((draft) => void (draft.rows.unshift({ n: 0 }), draft.rows[1]!.n++));
    expect(settled(store).rows).toEqual([{ n: 0 }, { n: 3 }]);
    expect(store.rows[1]).toBe(row);
  });
});

it("derived and computed follow writes", () => {
  const [count, user] = [createSignalRef(1), createStoreRef({ age: 1 })];
  const sum = computed(() => count() + user().age);
  const values = [
    count.derived((n) => n * 2),
    user.derived(({ age }) => age),
    sum,
    sum.derived((n) => -n),
  ];
  count(2);
  user("age", 5);
  expect(settled(values).map((value) => value())).toEqual([4, 5, 7, -7]);
  expect([sum.value, sum.get(), sum.get(String)]).toEqual([7, 7, "7"]);
});

it("a computed refuses a write", () => {
  const [source] = createSignal(1);
  const ref = computed(source) as unknown as { (value: number): void; value: number };
  expect(() => ref(2)).toThrow(/read-only/);
  expect(() => (ref.value = 2)).toThrow(/read-only/);
});

it("a computed holds a promise as a value", () => {
  const promise = Promise.resolve(1);
  expect(computed(() => promise)()).toBe(promise);
});

it("a store ref refuses its setter inside mutate, whose draft would overwrite it", () => {
  const ref = createStoreRef({ n: 0 });
  expect(() => ref.mutate((draft) => (draft.n++, ref("n", 10)))).toThrow("write to the draft");
  ref("n", (n) => n + 2);
  expect(ref.unwrap()).toEqual({ n: 2 });
});

it.each([computed, effect, lazyEffect])("$name refuses a value in place of a ref", (create) => {
  expect(() => create(() => {}, [1] as never)).toThrow("[count], not [count()]");
});
