import createSagaMiddleware from "redux-saga";
import { expectTypeOf, it } from "vitest";
import {
  combineMutators,
  createHistory,
  createMutantStore,
  createSlice,
  mutatorWithDefault,
  persist,
} from "@x/mutant";
import {
  createStructuredSelector,
  useDispatch,
  useSelector,
  useStructuredSelector,
} from "@x/mutant";
import type { Mutator, Thunk } from "@x/mutant";

const counter = mutatorWithDefault(
  () => ({ value: 0 }),
  (state, action) => {
    if (action.type === "increment") state.value++;
  },
);
const todos = createSlice({
  name: "todos",
  initialState: () => [] as string[],
  mutators: { add: (state, text: string) => state.push(text), clear: () => [] },
});
const store = createMutantStore(
  combineMutators({ counter, todos: todos.mutator }),
  {},
  (state) => state.counter.value,
);
type State = { counter: { value: number }; todos: string[] };

declare module "@x/mutant" {
  interface Register {
    store: typeof store;
  }
}

it("infers the state", () => {
  expectTypeOf(store.state).toEqualTypeOf<State>();
  expectTypeOf(createMutantStore((state) => state.n++, { n: 0 }).state).toEqualTypeOf<{
    n: number;
  }>();
  expectTypeOf(createMutantStore((n) => n + 1, 0).state).toEqualTypeOf<number>();
  expectTypeOf(createMutantStore((n: number = 0) => n).state).toEqualTypeOf<number>();
  const list: Mutator<{ list: string[] }> = () => {};
  expectTypeOf(createMutantStore(list, { list: [] }).state).toEqualTypeOf<{ list: string[] }>();
  expectTypeOf(
    createMutantStore(combineMutators({ a: combineMutators({ counter }) })).state.a.counter.value,
  ).toEqualTypeOf<number>();
  expectTypeOf(
    createMutantStore(
      mutatorWithDefault(
        () => 0,
        (n) => n + 1,
      ),
    ).state,
  ).toEqualTypeOf<number>();
  // @ts-expect-error -- a slice with no default needs its state
  createMutantStore(combineMutators({ counter, list }), {});
  // @ts-expect-error -- this mutator has no default
  createMutantStore(list);
  // @ts-expect-error -- wrong state
  createMutantStore(combineMutators({ counter }), { counter: { value: "" } });
});

it("infers mutators that are written in place", () => {
  const inline = createMutantStore(
    combineMutators({
      a: mutatorWithDefault(
        () => ({ n: 0 }),
        (state, action) => action.payload && state.n++,
      ),
      b: (state: string = "", action) => state + action.type,
    }),
  );
  expectTypeOf(inline.state).toEqualTypeOf<{ a: { n: number }; b: string }>();
  inline.replaceMutator((state) => state.a.n++);
  inline.replaceMutator(combineMutators({ counter }));
});

it("infers what dispatch returns", () => {
  const thunk: Thunk<State, never, string> = () => "";
  expectTypeOf(store.dispatch(async (_, state) => state.todos)).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(store.dispatch(Promise.resolve(() => 1))).toEqualTypeOf<Promise<number>>();
  expectTypeOf(store.dispatch([null, (_, state) => state.counter.value])).toEqualTypeOf<
    [null, number]
  >();
  expectTypeOf(store.dispatch({ type: "any", amount: 1 }).amount).toEqualTypeOf<number>();
  expectTypeOf(thunk).returns.toEqualTypeOf<string>();
  store.dispatch(Math.random() > 0.5 && todos.actions.clear());
  // @ts-expect-error -- not an action
  store.dispatch("increment");
  // @ts-expect-error -- no type
  store.dispatch({});
});

it("checks declared actions", () => {
  type Actions = { type: "add"; amount: number } | { type: "reset" };
  const typed = createMutantStore(
    (state: { n: number }, action: Actions) => action.type === "add" && (state.n += action.amount),
    { n: 0 },
  );
  typed.dispatch([{ type: "add", amount: 1 }, (dispatch) => dispatch({ type: "reset" })]);
  createHistory(typed, { keys: ["n"] });
  // @ts-expect-error -- unknown action
  typed.dispatch({ type: "nope" });
  // @ts-expect-error -- missing field
  typed.dispatch({ type: "add" });
});

it("types slices and extensions", () => {
  expectTypeOf(todos.actions.add("a")).toEqualTypeOf<{ type: "todos/add"; payload: string }>();
  createMutantStore(counter, undefined, {
    middleware: [
      createSagaMiddleware(),
      ({ getState }) =>
        (next) =>
        (action) =>
          getState().value && next(action),
    ],
  });
  persist(store, {
    key: "app",
    keys: ["todos"],
    migrate: (old: { list: string[] }) => ({ todos: old.list }),
  });
  // @ts-expect-error -- wrong payload
  todos.actions.add(1);
  // @ts-expect-error -- takes no payload
  todos.actions.clear(1);
  // @ts-expect-error -- unknown key
  createHistory(store, { keys: ["nope"] });
});

it("types the hooks from the registered store", () => {
  expectTypeOf(useSelector((state) => state.todos)()).toEqualTypeOf<string[]>();
  expectTypeOf(useDispatch()).toEqualTypeOf(store.dispatch);
  expectTypeOf(
    useStructuredSelector({ n: (state) => state.counter.value }).n,
  ).toEqualTypeOf<number>();
  const reusable = createStructuredSelector({ first: (state) => state.todos.length });
  expectTypeOf(useSelector(reusable)().first).toEqualTypeOf<number>();
  expectTypeOf(useStructuredSelector(reusable).first).toEqualTypeOf<number>();
  // @ts-expect-error -- unknown key
  useSelector((state) => state.nope);
});
