import { createEntityAdapter, createSlice as createToolkitSlice } from "@reduxjs/toolkit";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { isDev } from "#testing";
import { combineMutators, createMutantStore, createSlice, replaceWith } from "@x/mutant";
import { createRunner } from "./run.ts";

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.mocked(console.warn).mockImplementation((message) => warnings.push(message));
});

const expectWarning = (pattern: RegExp) =>
  expect(warnings).toEqual(isDev ? [expect.stringMatching(pattern)] : []);

/** Runs `mutator` once as a slice's, and gives the state after it. */
function runInSlice<State>(initialState: State, mutator: (state: State) => unknown) {
  const slice = createSlice({ name: "slice", initialState, mutators: { act: mutator } });
  const store = createMutantStore(combineMutators({ slice: slice.mutator }));
  store.dispatch(slice.actions.act());
  return store.snapshot().slice;
}

/** As lodash's `remove`: it changes the list, and returns a new one of what it took out. */
function remove<Item>(list: Item[], matches: (item: Item) => boolean): Item[] {
  const removed = list.filter(matches);
  for (const item of removed) Array.prototype.splice.call(list, list.indexOf(item), 1);
  return removed;
}

const adapter = createEntityAdapter<{ id: number }>();

describe("the dev build names a mutator that", () => {
  it("changes a list and returns another, at its first call", () => {
    const list = runInSlice([{ id: 1 }, { id: 2 }], (list) => remove(list, ({ id }) => id === 1));
    expect(list).toEqual([{ id: 2 }]);
    expectWarning(/"slice\/act" changed its draft and also returned.*braces.*replaceWith/);
  });

  it("sorts in place inside a spread", () => {
    const state = runInSlice({ list: [2, 1], isSorted: false }, (state) => ({
      ...state,
      list: state.list.sort(),
      isSorted: true,
    }));
    expect(state).toEqual({ list: [1, 2], isSorted: false });
    expectWarning(/also returned a new object/);
  });

  it("returns null, even if the state holds one", () => {
    const user = { name: "a", avatar: null };
    expect(runInSlice(user, (user) => (user.name === "a" ? null : user))).toEqual(user);
    expectWarning(/returned null.*replaceWith\(null\)/);
  });

  it("turns a Date into a number", () => {
    runInSlice(new Date(0), (date) => date.setUTCDate(2));
    expectWarning(/returned 86400000, which takes the place of its Date.*braces.*replaceWith/);
  });

  it("turns a number into false", () => {
    createMutantStore((n, { type }) => type === "add" && n + 1, 0);
    expectWarning(/"@@INIT" returned false, which takes the place of its number/);
  });

  type Users = { users: ReturnType<typeof adapter.getInitialState>; chosen?: object };
  it.each<(state: Users) => unknown>([
    (state) => void adapter.addOne(state.users, { id: 1 }),
    (state) => adapter.addOne(state.users, { id: 1 }),
    (state) => {
      const user = { id: 1 };
      adapter.addOne(state.users, user);
      state.chosen = user;
    },
  ])("loses an entity adapter's result: %s", (mutator) => {
    runInSlice<Users>({ users: adapter.getInitialState() }, mutator);
    expectWarning(/entity adapter.*fromReducer/);
  });
});

it("warns once for each action type of a store", () => {
  for (let count = 0; count < 2; count++) {
    const store = createMutantStore((_, { type }) => (type === "@@INIT" ? undefined : null), {});
    store.dispatch([{ type: "a" }, { type: "b" }, { type: "a" }]);
  }
  expect(warnings.map((text) => /"(\w)"/.exec(text)![1]).join("")).toBe(isDev ? "abab" : "");
});

describe("there is no warning", () => {
  const create = () => ({
    list: [{ n: 1 }, { n: 2 }],
    user: null as { visits: number } | null,
    byId: new Map<number, { n: number } | null>([[1, null]]),
    tags: {} as Record<string, string[]>,
    users: adapter.getInitialState(),
  });
  it.each<(state: ReturnType<typeof create>) => unknown>([
    (state) => state.list.push({ n: 3 }),
    (state) => state.list.pop(),
    (state) => state.list.shift(),
    (state) => state.list.splice(0, 1),
    (state) => state.list.splice(9, 1),
    (state) => state.list.sort((a, b) => b.n - a.n),
    (state) => (state.list = state.list.filter(({ n }) => n > 1)),
    (state) => ([state.list[0], state.list[1]] = [state.list[1]!, state.list[0]!]),
    (state) => state.user && state.user.visits++,
    ({ user, list }) => user && list.pop(),
    (state) => state.byId.get(1) && state.byId.get(1)!.n++,
    (state) => (state.user = null),
    (state) => (state.user = { visits: 0 }),
    (state) => (state.tags.a ??= []),
    (state) => (state.tags.a ??= ["x"]).splice(0, 1),
    (state) => Object.assign(state, { user: null }),
    (state) => ({ ...state, user: { visits: 1 } }),
    (state) => replaceWith({ ...state, list: state.list.reverse() }),
    (state) => (state.users = adapter.addOne(state.users, { id: 1 })),
    (state) => ({ ...state, users: adapter.addOne(state.users, { id: 1 }) }),
    () => replaceWith(null),
  ])("for %s", (mutator) => {
    runInSlice(create(), mutator);
    createRunner(create()).run(mutator);
    expect(warnings).toEqual([]);
  });

  it("for a Date that is replaced or cleared", () => {
    const results = [new Date(1), null, replaceWith(0)];
    const states = results.map((result) => runInSlice<unknown>(new Date(0), () => result));
    expect([states, warnings]).toEqual([[new Date(1), null, 0], []]);
  });

  it("for a Toolkit reducer that is used as a mutator", () => {
    const { reducer, actions } = createToolkitSlice({
      name: "users",
      initialState: adapter.getInitialState(),
      reducers: { add: adapter.addOne },
    });
    const store = createMutantStore(combineMutators({ users: reducer }));
    store.dispatch([1, 1, 2].map((id) => actions.add({ id })));
    expect([store.snapshot().users.ids, warnings]).toEqual([[1, 2], []]);
  });
});
