import { expect, it } from "vitest";
import { inRoot, observe, settle, settled } from "#testing";
import { combineMutators, createHistory, createMutantStore, mutatorWithDefault } from "@x/mutant";
import type { HistoryOptions } from "@x/mutant";
import { createRunner, fail } from "./run.ts";

const initial = {
  n: 0,
  ui: 0,
  rows: [{ n: 1 }, { n: 2 }],
  map: new Map(Object.entries({ a: 1, b: 2 })),
  record: { a: 1, b: 2 } as Record<string, number>,
};

function setup(options?: HistoryOptions<typeof initial>) {
  const runner = createRunner(initial);
  const add = runner.action((state) => state.n++);
  return {
    ...runner,
    ...createHistory(runner.store, options),
    add,
    n: () => runner.store.snapshot().n,
  };
}

it("makes one step of an outermost dispatch, with its thunks and effects", () => {
  const { store, add, undo, redo, canUndo, canRedo, n } = setup();
  const flags = observe(() => `${canUndo()} ${canRedo()}`);
  store.replaceEffect((_, action, dispatch) => action.type === "trigger" && dispatch(add));
  store.dispatch([add, (dispatch) => dispatch(add), { type: "trigger" }]);
  settle();
  undo();
  expect(settled(n())).toBe(0);
  redo();
  expect(n()).toBe(3);
  expect(flags.seen).toEqual(["false false", "true false", "false true", "true false"]);
});

it("makes no step of a dispatch that changes nothing, and keeps the redo", () => {
  const { store, run, action, add, undo, canUndo, canRedo } = setup();
  store.dispatch(add);
  undo();
  run((state) => (state.n = 0));
  store.dispatch([add, action((state) => state.n--)]);
  expect(() => run((state) => (state.n++, fail()))).toThrow();
  expect([canUndo(), canRedo()]).toEqual([false, true]);
  store.dispatch(add);
  expect([canUndo(), canRedo()]).toEqual([true, false]);
});

it("keeps 100 steps, or the limit", () => {
  for (const [limit, left] of [
    [undefined, 5],
    [2, 103],
  ] as const) {
    const { store, add, undo, n } = setup({ limit });
    for (let count = 0; count < 105; count++) store.dispatch(add);
    for (let count = 0; count < 105; count++) undo();
    expect(n()).toBe(left);
  }
  expect(() => setup({ limit: 0 })).toThrow(/must be 1 or more/);
});

it("follows its keys alone", () => {
  const { store, run, undo, canUndo } = setup({ keys: ["n"] });
  run((state) => state.ui++);
  expect(canUndo()).toBe(false);
  run((state) => (state.n++, state.ui++));
  undo();
  expect(store.snapshot()).toMatchObject({ n: 0, ui: 2 });
});

it("reruns only the readers of what an undo changed, and puts things back in place", () => {
  const { store, run, undo } = setup();
  const { state } = store;
  const [first, second] = state.rows;
  run((state) => (state.rows.shift(), state.map.delete("a"), delete state.record.a));
  settle();
  const stayers = [
    () => second!.n,
    () => state.map.get("b"),
    () => state.record.b,
    () => state.n,
  ].map(observe);
  const order = observe(() => [...state.map.keys(), ...Object.keys(state.record)].join(""));
  undo();
  expect(order.seen).toEqual(["bb", "abab"]);
  expect(stayers.map((reader) => reader.reruns)).toEqual([0, 0, 0, 0]);
  expect(state.rows[0]).toBe(first);
});

it("undoes a primitive state", () => {
  const { store, run } = createRunner<object | null>(null);
  const { undo } = createHistory(store);
  run(() => ({ n: 1 }));
  undo();
  expect(store.snapshot()).toBe(null);
});

it("keeps its steps when a new mutator adds defaults", () => {
  const count = mutatorWithDefault(
    () => 0,
    (n, { type }) => (type === "add" ? n + 1 : n),
  );
  const store = createMutantStore(combineMutators({ a: count }));
  const { undo } = createHistory(store);
  store.dispatch({ type: "add" });
  store.replaceMutator(combineMutators({ a: count, b: count }));
  undo();
  expect(store.snapshot()).toEqual({ a: 0, b: 0 });
});

it("forgets on clear, and stops on dispose or with its owner", () => {
  const { store, add, clear, dispose, canUndo } = setup();
  const owned = inRoot((dispose) => ({ ...createHistory(store), dispose }));
  store.dispatch(add);
  owned.dispose();
  clear();
  expect(canUndo()).toBe(false);
  dispose();
  store.dispatch(add);
  expect([canUndo(), owned.canUndo()]).toEqual([false, false]);
});

it("has restored the order by the time that subscribers and the effect run", () => {
  const { store, run, action, undo } = setup();
  run((state) => state.map.delete("a"));
  const orders: string[] = [];
  store.subscribe(() => orders.push([...store.state.map.keys()].join("")));
  store.replaceEffect(
    (_, { type }, dispatch) =>
      type === "@@history/undo" && dispatch(action((state) => state.map.delete("b"))),
  );
  undo();
  expect([orders, store.snapshot().map]).toEqual([["ab", "a"], new Map([["a", 1]])]);
});

it("follows an object that it knows through a key that it does not follow", () => {
  const list = ["a"];
  const { store, run } = createRunner({ lists: [list], open: list });
  const { undo } = createHistory(store, { keys: ["lists"] });
  run((state) => state.lists[0]!.push("b"));
  run((state) => (state.open.length = 0));
  for (const expected of [["a", "b"], ["a"]]) {
    undo();
    expect(store.snapshot().lists).toEqual([expected]);
  }
});

it("records only what was written when another observer throws", () => {
  const { store, add, undo, n } = setup();
  const stop = store.subscribe({ beforeWrite: fail });
  expect(() => store.dispatch(add)).toThrow("failed");
  expect(n()).toBe(1);
  stop();
  undo();
  expect(n()).toBe(0);
});
