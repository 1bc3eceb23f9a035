import { describe, expect, it, vi } from "vitest";
import { deepFreeze } from "#testing";
import { combineMutators, createMutantStore, createSlice, mutatorWithDefault } from "@x/mutant";

const createList = <Name extends string>(name: Name) =>
  createSlice({
    name,
    initialState: [] as string[],
    mutators: { add: (state, text: string) => state.push(text) },
  });
const todos = createList("todos");

describe("an action creator", () => {
  it("matches its own actions, and nothing else", () => {
    const { add } = todos.actions;
    const inputs = [add("a"), { type: "other" }, add, "todos/add", null, undefined, 1];
    expect(inputs.filter(add.match)).toEqual([add("a")]);
  });

  it("is its type as text", () => {
    expect(`${todos.actions.add}`).toBe("todos/add");
  });
});

describe("extraMutators", () => {
  const withExtras = (extraMutators: unknown) =>
    createSlice({
      name: "log",
      initialState: [] as unknown[],
      mutators: { clear: () => [] },
      extraMutators: extraMutators as never,
    });

  it("answer other actions, with the payload and the action, and make no creator", () => {
    const log = createSlice({
      name: "log",
      initialState: [] as string[],
      mutators: {},
      extraMutators: {
        [todos.actions.add.type]: (state, text, action) => state.push(`${action.type} ${text}`),
        reset: () => [],
      },
    });
    const store = createMutantStore(combineMutators({ todos: todos.mutator, log: log.mutator }));
    store.dispatch([todos.actions.add("a"), { type: "reset" }, todos.actions.add("b")]);
    expect(store.snapshot()).toEqual({ todos: ["a", "b"], log: ["todos/add b"] });
    expect(log.actions).toEqual({});
  });

  it("keep the slice from running for other actions", () => {
    const { mutator } = withExtras({ reset: () => [] });
    const spy = Object.assign(vi.fn(mutator), mutator);
    const store = createMutantStore(combineMutators({ spy, todos: todos.mutator }));
    store.dispatch([todos.actions.add("a"), { type: "reset" }, { type: "constructor" }]);
    expect(spy.mock.calls.map(([, action]) => action.type)).toEqual(["@@INIT", "reset"]);
  });

  it.each([
    [() => {}, /are a function/],
    [{ reset: undefined }, /for "reset" is no function/],
    [{ "log/clear": () => {} }, /the slice's own action/],
    [{ undefined: () => {} }, /circular import/],
  ])("are refused as %o", (extraMutators, message) => {
    expect(() => withExtras(extraMutators)).toThrow(message);
  });
});

describe("a slice that a wrapping mutator leaves out gets its default", () => {
  const settings = mutatorWithDefault(
    () => ({ actions: 0 }),
    (state, { type }) => void (type !== "@@INIT" && state.actions++),
  );
  const notes = createList("notes");
  const app = combineMutators({
    settings,
    todos: todos.mutator,
    group: combineMutators({ notes: notes.mutator }),
  });
  type State = ReturnType<typeof app>;

  it.each([false, true])("from a constant, which stays as it is (frozen: %s)", (isFrozen) => {
    const signedOut = { settings: { actions: 0 } };
    if (isFrozen) deepFreeze(signedOut);
    const store = createMutantStore((state: State | undefined, action) =>
      app(action.type === "signOut" ? signedOut : state, action),
    );
    for (let round = 0; round < 2; round++) {
      store.dispatch([todos.actions.add("a"), { type: "signOut" }]);
      expect(store.snapshot()).toEqual({
        settings: { actions: 1 },
        todos: [],
        group: { notes: [] },
      });
    }
    expect(signedOut).toEqual({ settings: { actions: 0 } });
  });

  it.each<(state: Partial<State>) => Partial<State>>([
    (state) => ({ settings: state.settings }),
    (state) => ({ ...state, todos: undefined, group: {} as never }),
    (state) => (delete state.todos, delete state.group, state),
    (state) => Object.assign(state, { todos: undefined, group: {} }),
  ])("by %s", (signOut) => {
    const store = createMutantStore((state: State | undefined, action) =>
      app(action.type === "signOut" ? signOut(state!) : state, action),
    );
    store.dispatch([todos.actions.add("a"), notes.actions.add("b"), { type: "signOut" }]);
    expect(store.snapshot()).toEqual({ settings: { actions: 3 }, todos: [], group: { notes: [] } });
  });
});
