import { expect, it } from "vitest";
import { deepFreeze } from "#testing";
import { combineMutators, createMutantStore, createSlice, mutatorWithDefault } from "@x/mutant";
import type { UnknownAction } from "@x/mutant";
import { createRunner } from "./run.ts";

const todos = createSlice({
  name: "todos",
  initialState: [] as string[],
  mutators: { add: (state, text: string) => state.push(text) },
});

it("a reducer may freeze its result, as Immer does", () => {
  const { store, run } = createRunner({ rows: [{ n: 1 }], count: 0 });
  const row = store.state.rows[0];
  for (const count of [1, 2]) run((state) => deepFreeze({ ...state, count }));
  run((state) => state.rows[0]!.n++);
  expect(store.snapshot()).toEqual({ rows: [{ n: 2 }], count: 2 });
  expect(store.state.rows[0]).toBe(row);
});

it("passing undefined resets the slices, even those that then assign", () => {
  const ui = mutatorWithDefault(
    () => ({ last: "" }),
    (state, { type }) => void (state.last = type),
  );
  const resetting =
    <State>(mutator: (state: State | undefined, action: UnknownAction) => State) =>
    (state: State | undefined, action: UnknownAction) =>
      mutator(action.type === "signOut" ? undefined : state, action);
  const whole = createMutantStore(resetting(combineMutators({ todos: todos.mutator, ui })));
  const one = createMutantStore(combineMutators({ todos: resetting(todos.mutator), ui }));
  for (const store of [whole, one]) {
    store.dispatch([todos.actions.add("secret"), { type: "signOut" }]);
    expect(store.snapshot()).toEqual({ todos: [], ui: { last: "signOut" } });
  }
});

it("a reducer may keep the old state in the new one", () => {
  type State = { text: string; past: State[] };
  const { store, run } = createRunner<State>({ text: "a", past: [] });
  run((state) => ({ text: "b", past: [state] }));
  expect(store.snapshot()).toEqual({ text: "b", past: [{ text: "a", past: [] }] });
});

it("slices that store one constant or one payload stay apart", () => {
  const empty: number[] = [];
  const holder = mutatorWithDefault(
    () => ({ list: empty }),
    (state, { list }) => list && (state.list = list as number[]),
  );
  const fallback = (state = empty) => state;
  const slices = combineMutators({ a: holder, b: holder, c: fallback, d: fallback });
  const store = createMutantStore((state: ReturnType<typeof slices> | undefined, action) => {
    if (action.type !== "change") return slices(state, action);
    state!.a.list.push(2);
    state!.c.push(2);
  });
  store.dispatch([{ type: "store", list: [1] }, { type: "change" }]);
  expect(store.snapshot()).toEqual({ a: { list: [1, 2] }, b: { list: [1] }, c: [2], d: [] });
});

it("a stray array does not replace an object", () => {
  const { store, run } = createRunner({ rows: [] as { done: boolean }[] });
  expect(() => run((state) => state.rows.map((row) => (row.done = true)))).toThrow(
    /returned an array for an object/,
  );
  expect(store.snapshot()).toEqual({ rows: [] });
});

it("an action creator that was not called is named", () => {
  expect(() => createMutantStore(todos.mutator).dispatch(todos.actions.add as never)).toThrow(
    /not called/,
  );
});
