import { describe, expect, it, vi } from "vitest";
import { settled } from "#testing";
import { combineEffects, combineMutators, createMutantStore, mutatorWithDefault } from "@x/mutant";
import type { Patch } from "@x/mutant";
import { createRunner, fail } from "./run.ts";

function createCounter() {
  const runner = createRunner({ counter: { n: 0 }, byId: new Map([[1, { n: 0 }]]) });
  const add = runner.action((state) => (state.counter.n++, state.byId.get(1)!.n++));
  return {
    ...runner,
    add,
    dispatch: runner.store.dispatch,
    count: () => runner.store.snapshot().counter.n,
  };
}

describe("dispatch", () => {
  it("returns an action, nothing, or the results of a nested array", () => {
    const { dispatch, add, count } = createCounter();
    expect(dispatch(add)).toBe(add);
    expect(dispatch([add, [null, [() => 7]], undefined, false])).toEqual([
      add,
      [null, [7]],
      undefined,
      false,
    ]);
    expect(count()).toBe(2);
  });

  it("gives a thunk a state that is current, even after an await", async () => {
    const { store, dispatch, add } = createCounter();
    const result = dispatch(async (dispatch, { counter, byId }) => {
      dispatch(add);
      const seen = [counter.n, store.state.counter.n];
      await null;
      dispatch(add);
      return [...seen, counter.n, byId.get(1)!.n, [...byId.values()][0]!.n];
    });
    dispatch(add);
    expect(await result).toEqual([1, 1, 3, 3, 3]);
  });

  it("dispatches what a promise resolves to, and passes a rejection on", async () => {
    const { dispatch, add, count } = createCounter();
    expect(await dispatch(Promise.resolve([add, () => 7]))).toEqual([add, 7]);
    await expect(dispatch(Promise.resolve().then(fail))).rejects.toThrow("failed");
    expect(count()).toBe(1);
  });

  it.each([
    ["increment", /the string "increment"/],
    [{ kind: 1 }, /an object with no type, \{kind\}/],
    [0, /the number "0"/],
  ])("names %s in its error", (input, message) => {
    expect(() => createCounter().dispatch(input as never)).toThrow(message);
  });

  it("keeps the actions before one that throws, and runs no effect for that one", () => {
    const { store, dispatch, action, add, count } = createCounter();
    const [effect, listener] = [vi.fn(), vi.fn()];
    store.replaceEffect(effect);
    store.subscribe(listener);
    expect(() => dispatch([add, action((state) => (state.counter.n++, fail())), add])).toThrow(
      "failed",
    );
    expect([count(), effect.mock.calls.length, listener.mock.calls.length]).toEqual([1, 1, 1]);
  });

  it("refuses a mutator that dispatches", () => {
    const { run, dispatch, add, count } = createCounter();
    expect(() => run(() => dispatch(add))).toThrow(/A mutator cannot dispatch/);
    expect(count()).toBe(0);
  });

  it("takes 500 nested dispatches, and names the action of an endless effect", () => {
    const { store, dispatch, add, count } = createCounter();
    store.replaceEffect((_state, _action, dispatch) => dispatch(add));
    expect(() => dispatch(add)).toThrow(/nested over 500 deep at "run"/);
    store.replaceEffect(null);
    dispatch(add);
    expect(count()).toBe(501);
  });
});

it("runs effects in order, on the action's result", () => {
  const log: unknown[] = [];
  const store = createMutantStore(
    (state) => void state.n++,
    { n: 0 },
    {
      effect: combineEffects(
        (state) => log.push(state.n),
        (_, action) => log.push(action.type),
      ),
    },
  );
  store.dispatch([{ type: "a" }, { type: "b" }]);
  expect(log).toEqual([2, "a", 3, "b"]);
});

it("replaces the mutator, keeping the state and filling in defaults", () => {
  const adding = (step: number) =>
    mutatorWithDefault(
      () => 0,
      (n, { type }) => (type === "add" ? n + step : n),
    );
  const store = createMutantStore(combineMutators({ a: adding(1) }));
  const { dispatch, replaceMutator } = store;
  dispatch({ type: "add" });
  replaceMutator(combineMutators({ a: adding(10), b: adding(1) }));
  expect(settled(store).state).toEqual({ a: 1, b: 0 });
  expect(() => replaceMutator(fail)).toThrow("failed");
  dispatch({ type: "add" });
  expect(store.snapshot()).toEqual({ a: 11, b: 1 });
});

describe("subscribe", () => {
  it("gives Immer's patches, with values that later actions leave alone", () => {
    const { store, run } = createRunner({
      o: { a: 1 } as object,
      list: [1, 2, 3],
      map: new Map(),
      set: new Set(["a", "b"]),
    });
    const log: Patch[][] = [];
    const stop = store.subscribe((_, patches) => log.push(patches));
    run((state) => Object.assign(state.o, { a: 2, b: [] }));
    run((state) => state.list.splice(1));
    run((state) => state.map.set("k", { n: 1 }));
    run((state) => (state.set.delete("b"), state.set.add("c")));
    run((state) => (state.list[0] = 1));
    stop();
    run((state) => state.map.get("k").n++);
    expect(log).toStrictEqual([
      [
        { op: "replace", path: ["o", "a"], value: 2 },
        { op: "add", path: ["o", "b"], value: [] },
      ],
      [
        { op: "remove", path: ["list", 2] },
        { op: "remove", path: ["list", 1] },
      ],
      [{ op: "add", path: ["map", "k"], value: { n: 1 } }],
      [
        { op: "remove", path: ["set", 1], value: "b" },
        { op: "add", path: ["set", 1], value: "c" },
      ],
      [],
    ]);
  });

  it("gives the whole state when a row is changed through a new reference", () => {
    const { store, run } = createRunner({ rows: [{ n: 1 }], chosen: { n: 0 } });
    const listener = vi.fn();
    store.subscribe(listener);
    const row = store.state.rows[0]!;
    const action = run((state) => ((state.chosen = row), state.chosen.n++));
    const value = { rows: [{ n: 2 }], chosen: { n: 2 } };
    expect(listener).toHaveBeenCalledWith(action, [{ op: "replace", path: [], value }]);
  });

  it("keeps the order of actions when a subscriber dispatches", () => {
    const { store, dispatch } = createCounter();
    const log: string[] = [];
    store.subscribe(({ type }) => type === "first" && dispatch({ type: "second" }));
    store.subscribe(({ type }) => log.push(type));
    dispatch({ type: "first" });
    expect(log).toEqual(["first", "second"]);
  });
});
