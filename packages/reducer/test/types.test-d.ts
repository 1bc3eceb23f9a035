import { expectTypeOf, it } from "vitest";
import { createReducer } from "@x/reducer";
import type {
  ActionMap,
  DispatchFn,
  Dispatcher,
  NestedRecord,
  Reducer,
  SubDispatcher,
} from "@x/reducer";

type State = { count: number; todos: { text: string }[] };
type Actions = {
  reset: void;
  toggle: boolean;
  find: string | undefined;
  move: { x: number };
  todos: NestedRecord<{ add: string; clear: void }>;
};

it("infers payloads and results from the handlers", () => {
  const [store, dispatch] = createReducer(
    (set, store) => ({
      increment: () => set("count", (count) => count + 1),
      load: async (id: number) => `${id} ${store.count}`,
      step: (by = 1) => by,
      todos: { rename: (text: string) => set("todos", (todo) => !todo.text, "text", text) },
    }),
    { count: 0, todos: [] as State["todos"] },
  );
  expectTypeOf(store).toEqualTypeOf<State>();
  expectTypeOf(dispatch("load", 1)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(dispatch("step")).toEqualTypeOf<number>();
  dispatch.prefix("todos")("rename", "a");
  dispatch.subset(["todos"]).subset(["todos.rename"])("todos.rename", "a");
  // @ts-expect-error -- unknown action
  dispatch("nope");
  // @ts-expect-error -- a group is no action
  dispatch("todos");
  // @ts-expect-error -- takes no payload
  dispatch("increment", 1);
  // @ts-expect-error -- wrong payload
  dispatch("load", "1");
  // @ts-expect-error -- missing payload
  dispatch("load");
  // @ts-expect-error -- outside the subset
  dispatch.subset(["todos"])("increment");
  // @ts-expect-error -- a subset cannot widen
  dispatch.subset(["todos"]).subset(["increment"]);
  // @ts-expect-error -- not a group
  dispatch.prefix("increment");
});

it("checks the setter, on recursive state too", () => {
  type Tree = { label: string; children: Tree[] };
  createReducer(
    (set) => ({
      deep: () => set("children", 0, "children", {}, "children", 1, "label", "x"),
      // @ts-expect-error -- wrong value
      wrong: () => set("children", 0, "label", 1),
    }),
    {} as Tree,
  );
});

it("takes declared actions", () => {
  const reducer: Reducer<State, Actions> = (set, _, dispatch) => ({
    reset: () => dispatch("todos.clear"),
    toggle: (on) => expectTypeOf(on).toEqualTypeOf<boolean>(),
    find: (text) => expectTypeOf(text).toEqualTypeOf<string | undefined>(),
    move: ({ x }) => set("count", x),
    todos: { add: (text) => set("todos", 0, { text }), clear: () => set("todos", []) },
  });
  const [store, dispatch] = createReducer(reducer, { count: 0, todos: [] });
  expectTypeOf(store).toEqualTypeOf<State>();
  expectTypeOf(dispatch).toExtend<Dispatcher<Actions>>();
  expectTypeOf(createReducer<State, Actions>(reducer, store)[1]).toExtend<DispatchFn<Actions>>();
  expectTypeOf<ActionMap<{ a: number }>>().toEqualTypeOf<{ a: (payload: number) => unknown }>();
  dispatch("toggle", Math.random() > 0.5);
  dispatch("find");
  // @ts-expect-error -- a void action takes no second argument
  dispatch("reset", undefined);
  // @ts-expect-error -- an object payload is no group
  dispatch("move.x", 1);
});

it("assigns a dispatcher to a narrower one alone", () => {
  const full = {} as Dispatcher<Actions>;
  const some: SubDispatcher<Actions, "reset" | "todos"> = full;
  const one: SubDispatcher<Actions, "todos.add"> = some;
  expectTypeOf(full.subset(["reset", "todos"])).toExtend<typeof some>();
  some("todos.add", "a");
  // @ts-expect-error -- outside the subset
  some("toggle", true);
  expectTypeOf(one).not.toExtend<Dispatcher<Actions>>();
});
