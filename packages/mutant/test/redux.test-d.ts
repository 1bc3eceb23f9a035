import {
  createAsyncThunk,
  createListenerMiddleware,
  combineReducers,
  createSlice as createToolkitSlice,
} from "@reduxjs/toolkit";
import { createEpicMiddleware } from "redux-observable";
import createSagaMiddleware from "redux-saga";
import { takeEvery } from "redux-saga/effects";
import { thunk, withExtraArgument } from "redux-thunk";
import type { Accessor } from "solid-js";
import { expectTypeOf, it } from "vitest";
import {
  combineMutators,
  composeSelectors,
  createHistory,
  createMutantStore,
  createSlice,
  createStructuredSelector,
  fromReducer,
  replaceWith,
  useSelector,
} from "@x/mutant";
import type {
  AnyAction,
  CombinedState,
  DispatchableAction,
  MutantStore,
  Store,
  TypedUseSelectorHook,
  UnknownAction,
} from "@x/mutant";

// The state that types.test-d.ts registers, which holds for every file that is compiled with it.
type State = { counter: { value: number }; todos: string[] };

const todos = createSlice({
  name: "todos",
  initialState: [] as string[],
  mutators: { add: (state, text: string) => state.push(text), clear: () => replaceWith([]) },
});
const mutator = combineMutators({ todos: todos.mutator });

it("narrows an action by its creator", () => {
  const action: unknown = {};
  if (todos.actions.add.match(action)) expectTypeOf(action.payload).toEqualTypeOf<string>();
  takeEvery(todos.actions.add, (action) => expectTypeOf(action.payload).toEqualTypeOf<string>());
});

it("types extra mutators", () => {
  const { actions } = createSlice({
    name: "count",
    initialState: { n: 0 },
    mutators: { reset: () => ({ n: 0 }) },
    extraMutators: {
      [todos.actions.add.type]: (state, text: string) => (state.n += text.length),
      other(state, payload, action) {
        expectTypeOf(state).toEqualTypeOf<{ n: number }>();
        expectTypeOf(payload).toEqualTypeOf<unknown>();
        expectTypeOf(action).toEqualTypeOf<UnknownAction>();
      },
    },
  });
  expectTypeOf(actions).not.toHaveProperty("other");
  expectTypeOf(actions.reset().type).toEqualTypeOf<"count/reset">();
});

it("takes Redux's middleware, and leaves thunks alone without redux-thunk", () => {
  const store = createMutantStore(mutator, undefined, {
    reduxMiddleware: [
      createSagaMiddleware(),
      createEpicMiddleware(),
      ({ getState }) =>
        (next) =>
        (input) => {
          expectTypeOf(getState()).toEqualTypeOf<{ todos: string[] }>();
          return next(input);
        },
    ],
  });
  expectTypeOf(store).toEqualTypeOf<MutantStore<{ todos: string[] }>>();
  // @ts-expect-error -- no middleware
  createMutantStore(mutator, undefined, { reduxMiddleware: [1] });
  // @ts-expect-error -- no such option
  createMutantStore(mutator, undefined, { reduxMiddlewares: [] });
});

it("gives thunks getState with redux-thunk", () => {
  const store = createMutantStore(mutator, undefined, {
    reduxMiddleware: [createListenerMiddleware().middleware, thunk],
  });
  expectTypeOf(store.dispatch((_, getState) => getState().todos)).toEqualTypeOf<string[]>();
  expectTypeOf(store.dispatch(todos.actions.add("a")).payload).toEqualTypeOf<string>();
  const load = createAsyncThunk("load", async (id: number) => String(id));
  expectTypeOf(store.dispatch(load(1)).unwrap()).toEqualTypeOf<Promise<string>>();
  const typed = createAsyncThunk.withTypes<{ state: { todos: string[] } }>()("count", () => 1);
  expectTypeOf(store.dispatch(typed()).unwrap()).toEqualTypeOf<Promise<number>>();

  const withExtra = createMutantStore(mutator, undefined, {
    reduxMiddleware: [withExtraArgument({ url: "" })],
  });
  expectTypeOf(withExtra.dispatch((_, __, extra) => extra.url)).toEqualTypeOf<string>();
});

it("infers a reducer's state and actions", () => {
  const { reducer } = createToolkitSlice({ name: "a", initialState: { n: 0 }, reducers: {} });
  const store = createMutantStore(
    combineMutators({ a: fromReducer(reducer), b: fromReducer(combineReducers({ reducer })) }),
  );
  expectTypeOf(store.state).toEqualTypeOf<{ a: { n: number }; b: { reducer: { n: number } } }>();
  const count = fromReducer((n: number = 0, action: { type: "add"; by: number }) => n + action.by);
  expectTypeOf(createMutantStore(count).state).toEqualTypeOf<number>();
  // @ts-expect-error -- missing field
  createMutantStore(count).dispatch({ type: "add" });
  // @ts-expect-error -- a reducer returns its state
  fromReducer((state: number[] = []) => state.push(1));
});

it("gives a history's options the store's actions", () => {
  type Drag = { type: "drag"; id: number };
  const typed = createMutantStore((state: { x: number }, _: Drag) => _.id + state.x++, { x: 0 });
  createHistory(typed, { groupBy: (action) => expectTypeOf(action).toEqualTypeOf<Drag>() });
  createHistory(createMutantStore(mutator, undefined, { reduxMiddleware: [thunk] }), {
    keys: ["todos"],
    groupBy: (action) => expectTypeOf(action).toEqualTypeOf<UnknownAction>(),
    filter: (action) => !todos.actions.add.match(action),
  });
});

it("infers a composed selector", () => {
  const fixed = composeSelectors<{ n: number }>()(
    [(state) => state.n, (state) => `${state.n}`],
    (n, text) => [n(), text()] as const,
  );
  expectTypeOf(fixed).toEqualTypeOf<(state: { n: number }) => readonly [number, string]>();
  const annotated = composeSelectors([(state: { n: number }) => state.n], (n) => n() > 0);
  expectTypeOf(annotated).toEqualTypeOf<(state: { n: number }) => boolean>();
  const registered = composeSelectors([(state) => state.todos], (todos) => todos().length);
  expectTypeOf(useSelector(registered)()).toEqualTypeOf<number>();

  const parts = createStructuredSelector({
    first: (todos: Accessor<string[]>) => todos().join(),
    both: (todos: Accessor<string[]>, n: Accessor<number>) => todos().length + n(),
  });
  const structured = composeSelectors([(s) => s.todos, (s) => s.counter.value], parts);
  expectTypeOf(useSelector(structured)().both).toEqualTypeOf<number>();
  // @ts-expect-error -- the inputs are in the wrong order
  composeSelectors([(s) => s.counter.value, (s) => s.todos], parts);
});

it("has solid-mutant's names", () => {
  type Add = { type: "add"; n: number };
  const store: Store<CombinedState<{ n: number }>, Add> = createMutantStore(
    (state: { n: number }, action: Add) => (state.n += action.n),
    { n: 0 },
  );
  const command = (): DispatchableAction<Add, { n: number }> => async (dispatch, state) =>
    dispatch({ type: "add", n: state.n });
  store.dispatch(command());
  store.dispatch([command(), false]);
  expectTypeOf<AnyAction["text"]>().toBeAny();
  const useRootSelector: TypedUseSelectorHook<State> = useSelector;
  expectTypeOf(useRootSelector((state) => state.todos)).toEqualTypeOf<Accessor<string[]>>();
});
