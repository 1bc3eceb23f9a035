// These scopes and setters exist on Solid 2 alone.
import { createMemo, createStore, flush, onSettled, reconcile, snapshot } from "solid-js";
import { expect, it, vi } from "vitest";
import { inRoot, observe, settled } from "#testing";
import { createFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { computed, createSignalRef, createStoreRef, wrapStoreRef } from "@x/ref";

const createCounter = () =>
  createMutantStore((state, action) => void (action.type === "add" && state.count++), { count: 0 });

it("shows a write to readers after the flush", () => {
  const [read, write] = createFluentStore({ count: 0 });
  write.count(1);
  expect(read.count).toBe(0);
  flush();
  expect(read.count).toBe(1);
});

it("subscribes in onSettled, whose returned cleanup ends it", () => {
  const store = createCounter();
  const listener = vi.fn();
  const dispose = inRoot((dispose) => (onSettled(() => store.subscribe(listener)), dispose));
  flush();
  store.dispatch({ type: "add" });
  dispose();
  store.dispatch({ type: "add" });
  expect(listener).toHaveBeenCalledOnce();
});

it("keeps readers alive when a thunk flushes or makes one", () => {
  const store = createCounter();
  const early = observe(() => store.state.count);
  const late = store.dispatch((dispatch, state) => {
    dispatch({ type: "add" });
    flush();
    return observe(() => state.count);
  });
  store.dispatch({ type: "add" });
  expect([early.seen, late.seen]).toEqual([
    [0, 1, 2],
    [1, 2],
  ]);
});

it("takes a draft function at the root of a path setter", () => {
  const ref = createStoreRef({ list: [1] });
  ref((draft) => void draft.list.push(2));
  expect(settled(ref()).list).toEqual([1, 2]);
});

it("tells reconcile, which returns nothing, from an updater that deletes", () => {
  const [store, set] = createReducer((set) => ({ get: () => set }), {
    a: { n: 1 },
    b: { n: 1 } as object | undefined,
  });
  set("get")("a", reconcile({ n: 1 }));
  set("get")("b", () => undefined);
  expect(snapshot(settled(store))).toEqual({ a: { n: 1 } });
});

it("restores a value from Solid's snapshot, which holds the store's seeds", () => {
  const [read, write] = createFluentStore({ user: { age: 1 } });
  const saved = snapshot(read);
  write.user.age(2);
  write.user.$replace(saved.user);
  expect(settled(read).user.age).toBe(1);
});

it("sees pending writes that a wrapped store's own setter made", () => {
  const [store, setStore] = createStore({ count: 0 });
  const ref = wrapStoreRef(store, setStore);
  setStore((draft) => void draft.count++);
  ref("count", (count) => count + 1);
  expect(ref.unwrap()).toEqual({ count: 2 });
});

it("feeds an async memo from a ref", async () => {
  const id = createSignalRef(1);
  const label = inRoot(() => {
    const loaded = createMemo(async () => `row ${id()}`);
    return computed(() => loaded().toUpperCase());
  });
  const reader = observe(label);
  await vi.waitFor(() => expect(reader.value).toBe("ROW 1"));
  id(2);
  await vi.waitFor(() => expect(reader.value).toBe("ROW 2"));
});
