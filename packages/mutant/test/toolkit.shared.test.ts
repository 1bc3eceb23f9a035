// Each line of docs/from-redux-toolkit.md about another package has a test here.
import {
  combineReducers,
  createAsyncThunk,
  createEntityAdapter,
  createListenerMiddleware,
  createSelector,
  createSlice as createToolkitSlice,
  isAnyOf,
} from "@reduxjs/toolkit";
import type { PayloadAction } from "@reduxjs/toolkit";
import { createApi, fakeBaseQuery } from "@reduxjs/toolkit/query";
import { createEpicMiddleware, ofType } from "redux-observable";
import createSagaMiddleware from "redux-saga";
import { put, select, takeEvery } from "redux-saga/effects";
import { thunk } from "redux-thunk";
import { distinctUntilChanged, filter, map, merge, skip } from "rxjs";
import { describe, expect, it, vi } from "vitest";
import { settled } from "#testing";
import { combineMutators, createMutantStore, createSlice, current, fromReducer } from "@x/mutant";
import type { ReduxMiddleware } from "@x/mutant";
import { createRunner } from "./run.ts";

type Todo = { id: number; text: string };

const counter = createSlice({
  name: "counter",
  initialState: { n: 0 },
  mutators: { add: (state) => state.n++, reset: () => ({ n: 0 }) },
});
const load = createAsyncThunk("load", async (id: number, { getState }) => {
  if (id < 0) throw new Error("no such todo");
  return { id, text: `seen ${(getState() as State).todos.status}` };
});
const todos = createToolkitSlice({
  name: "todos",
  initialState: {
    rows: [{ id: 1, text: "a" }] as Todo[],
    chosen: null as Todo | null,
    seen: new Set([1]),
    status: "idle",
  },
  reducers: {
    edit(state, { payload }: PayloadAction<Todo>) {
      state.rows.find(({ id }) => id === payload.id)!.text = payload.text;
    },
    choose(state, { payload }: PayloadAction<Todo>) {
      state.chosen = payload;
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(counter.actions.reset, (state) => void (state.rows = []))
      .addCase(load.pending, (state) => void (state.status = "loading"))
      .addCase(load.fulfilled, (state, { payload }) => void state.rows.push(payload))
      .addCase(load.rejected, (state, { error }) => void (state.status = error.message!)),
});
const app = combineMutators({ counter: counter.mutator, todos: fromReducer(todos.reducer) });
type State = { counter: { n: number }; todos: ReturnType<typeof todos.getInitialState> };

const createStore = (...middleware: ReduxMiddleware[]) =>
  createMutantStore(app, undefined, { reduxMiddleware: [thunk, ...middleware] });

it("in a mutator a row in two places is one object, and current(row) is a value", () => {
  const { store, run } = createRunner({ rows: [{ text: "old" }], same: {}, kept: {} });
  run((state) => void Object.assign(state, { same: state.rows[0], kept: current(state.rows[0]) }));
  run((state) => (state.rows[0]!.text = "new"));
  expect(store.snapshot()).toMatchObject({ same: { text: "new" }, kept: { text: "old" } });
});

describe("a Toolkit slice", () => {
  it("edits a row in place, beside a Set, and answers our actions", () => {
    const store = createStore();
    const row = store.state.todos.rows[0];
    store.dispatch(todos.actions.edit({ id: 1, text: "b" }));
    expect([settled(row)!.text, store.state.todos.seen.has(1)]).toEqual(["b", true]);
    store.dispatch(counter.actions.reset());
    expect(store.snapshot().todos.rows).toEqual([]);
  });

  it("takes a row of the store as its payload", () => {
    const store = createStore();
    const row = store.state.todos.rows[0]!;
    store.dispatch([todos.actions.choose(row), todos.actions.edit({ id: 1, text: "b" })]);
    expect(Object.isFrozen(row)).toBe(false);
    expect([settled(row).text, store.state.todos.chosen!.text]).toEqual(["b", "a"]);
  });

  it("runs under combineReducers, as the whole state", () => {
    const store = createMutantStore(fromReducer(combineReducers({ todos: todos.reducer })));
    const { state } = store;
    store.dispatch(todos.actions.edit({ id: 1, text: "b" }));
    expect(settled(state).todos.rows).toEqual([{ id: 1, text: "b" }]);
  });
});

it("an entity adapter keeps its entities' identity and order", () => {
  const adapter = createEntityAdapter<Todo>({
    sortComparer: (a, b) => a.text.localeCompare(b.text),
  });
  const { reducer, actions } = createToolkitSlice({
    name: "entities",
    initialState: adapter.getInitialState(),
    reducers: { add: adapter.addMany, update: adapter.updateOne, remove: adapter.removeOne },
  });
  const store = createMutantStore(fromReducer(reducer));
  store.dispatch(actions.add(["a", "b", "c"].map((text, id) => ({ id, text }))));
  const first = settled(store).state.entities[0];
  store.dispatch([actions.update({ id: 0, changes: { text: "z" } }), actions.remove(1)]);
  const all = adapter.getSelectors().selectAll(current(store.state));
  expect(all.map(({ text }) => text)).toEqual(["c", "z"]);
  expect(settled(store).state.entities[0]).toBe(first);
});

it("createAsyncThunk dispatches its three actions, and gets the state", async () => {
  const store = createStore();
  expect(await store.dispatch(load(2)).unwrap()).toEqual({ id: 2, text: "seen loading" });
  await store.dispatch(load(-1));
  expect(store.snapshot().todos).toMatchObject({ rows: [{}, { id: 2 }], status: "no such todo" });
});

it("listener middleware matches our creators, and compares the states", async () => {
  const listeners = createListenerMiddleware<State>();
  const store = createStore(listeners.middleware);
  const log: unknown[] = [];
  listeners.startListening({
    actionCreator: counter.actions.add,
    effect: (_, api) => void log.push([api.getOriginalState().counter.n, api.getState().counter.n]),
  });
  listeners.startListening({
    predicate: (_, now, before) => now.todos !== before.todos,
    effect: ({ type }) => void log.push(type),
  });
  listeners.startListening({
    matcher: isAnyOf(counter.actions.reset),
    async effect(_, api) {
      await api.condition((_, state) => state.counter.n === 1);
      log.push("counted again");
    },
  });
  store.dispatch([counter.actions.add(), counter.actions.reset(), counter.actions.add()]);
  await vi.waitFor(() => expect(log).toEqual([[0, 1], "counter/reset", [0, 1], "counted again"]));
});

it("RTK Query caches, invalidates, and takes an optimistic update back", async () => {
  const server = [{ id: 1, text: "a" }];
  const fetchAll = vi.fn(async () => ({ data: structuredClone(server) }));
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    tagTypes: ["Todo"],
    endpoints: (build) => ({
      all: build.query<Todo[], void>({ queryFn: fetchAll, providesTags: ["Todo"] }),
      add: build.mutation<number, Todo>({
        queryFn: async (todo) => ({ data: server.push(todo) }),
        invalidatesTags: ["Todo"],
      }),
    }),
  });
  const store = createMutantStore(combineMutators({ api: fromReducer(api.reducer) }), undefined, {
    reduxMiddleware: [thunk, api.middleware],
  });
  const { all, add } = api.endpoints;
  const texts = () =>
    all
      .select()(current(store.state))
      .data!.map(({ text }) => text);
  const liveRow = () => (settled(store).state.api.queries["all(undefined)"]!.data as Todo[])[0];

  await store.dispatch(all.initiate());
  await store.dispatch(all.initiate());
  expect([texts(), fetchAll.mock.calls.length]).toEqual([["a"], 1]);
  const row = liveRow();

  await store.dispatch(add.initiate({ id: 2, text: "b" }));
  await vi.waitFor(() => expect(texts()).toEqual(["a", "b"]));
  expect(liveRow()).toBe(row);

  const update = store.dispatch(
    api.util.updateQueryData("all", undefined, (rows) => void rows.pop()),
  );
  expect(texts()).toEqual(["a"]);
  update.undo();
  expect(texts()).toEqual(["a", "b"]);
  store.dispatch(api.util.resetApiState());
  expect(store.snapshot().api.queries).toEqual({});
});

it("Reselect, over current, computes again only for its inputs", () => {
  const store = createStore();
  const selectTexts = createSelector([(state: State) => state.todos.rows], (rows) =>
    rows.map(({ text }) => text),
  );
  const first = selectTexts(current(store.state));
  store.dispatch(counter.actions.add());
  expect(selectTexts(current(store.state))).toBe(first);
  store.dispatch(todos.actions.edit({ id: 1, text: "b" }));
  expect([selectTexts(current(store.state)), selectTexts.recomputations()]).toEqual([["b"], 2]);
});

describe.each(["middleware", "reduxMiddleware"])("redux-saga as %s", (option) => {
  it("takes a creator's actions alone", () => {
    const sagas = createSagaMiddleware();
    const store = createMutantStore(app, undefined, { [option]: [sagas] });
    const seen: unknown[] = [];
    sagas.run(function* () {
      yield takeEvery(counter.actions.add, function* (): Generator {
        seen.push(yield select((state: State) => state.counter.n));
        yield put(todos.actions.edit({ id: 1, text: "b" }));
      });
    });
    store.dispatch([{ type: "other" }, counter.actions.add(), null, counter.actions.add()]);
    expect([seen, store.snapshot().todos.rows[0]!.text]).toEqual([[1, 2], "b"]);
  });
});

it("redux-observable gets each action, and each new state", () => {
  const epics = createEpicMiddleware<unknown, unknown, State>();
  const store = createStore(epics);
  const counts: number[] = [];
  epics.run((actions, states) => {
    const slices = states.pipe(
      map((state) => state.counter),
      distinctUntilChanged(),
      skip(1),
    );
    slices.subscribe(({ n }) => counts.push(n));
    return merge(
      actions.pipe(ofType("ping"), map(counter.actions.add)),
      actions.pipe(
        filter(counter.actions.add.match),
        map(() => todos.actions.edit({ id: 1, text: `${states.value.counter.n}` })),
      ),
    );
  });
  store.dispatch([{ type: "ping" }, { type: "other" }, { type: "ping" }]);
  expect([counts, store.snapshot().todos.rows[0]!.text]).toEqual([[1, 2], "2"]);
});
