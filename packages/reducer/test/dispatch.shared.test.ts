import { describe, expect, it, vi } from "vitest";
import { deepFreeze, nested, reconcile, settled, solidUnwrap } from "#testing";
import { createReducer, ReducerError } from "@x/reducer";

const createApp = () =>
  createReducer(
    (set, store, dispatch) => ({
      increment: () => set("count", (count) => count + 1),
      twice: () => (dispatch("increment"), dispatch("increment"), store.count),
      echo: (payload: unknown) => payload,
      async later() {
        await null;
        const { todos } = store;
        set("count", store.count + 1);
        set("count", store.count + 1);
        set("todos", todos.length, "late");
        return [store.count, [...todos]];
      },
      fail(error: unknown) {
        throw error;
      },
      todos: {
        add: (text: string) => set("todos", store.todos.length, text),
        clear: () => set("todos", []),
        deep: { size: () => store.todos.length },
      },
      todosExtra: () => "extra",
    }),
    { count: 0, todos: [] as string[] },
  );

/** A store, and its setter as `setup` gets it. */
function createSettable<T extends object>(initial: T) {
  const [store, dispatch] = createReducer((set) => ({ setter: () => set }), initial);
  return [store, dispatch("setter")] as const;
}

describe("dispatch", () => {
  it("runs setup once, and handlers see the writes before them", () => {
    const setup = vi.fn(() => ({}));
    createReducer(setup, {});
    expect(setup).toHaveBeenCalledOnce();
    const [store, dispatch] = createApp();
    dispatch("increment");
    expect(dispatch("twice")).toBe(3);
    expect(settled(store).count).toBe(3);
  });

  it("loses no update in an async handler", async () => {
    expect(await createApp()[1]("later")).toEqual([2, ["late"]]);
  });

  it.each([0, "", false, null, undefined, () => 1])("passes the payload %s as it is", (payload) => {
    expect(createApp()[1]("echo", payload)).toBe(payload);
  });

  it("addresses groups with dots", () => {
    const [, dispatch] = createApp();
    dispatch("todos.add", "a");
    dispatch("todos.add", "b");
    expect(dispatch("todos.deep.size")).toBe(2);
  });

  it.each(["nope", "toString", "__proto__", "constructor.prototype", "todos", "increment.call"])(
    "does not know %s",
    (type) => {
      const send = () => createApp()[1](type as never);
      expect(send).toThrow(new ReducerError(`Action "${type}" not found`));
      expect(send).toThrow(ReducerError);
    },
  );

  it.each([new RangeError("own"), "text"])("passes on a handler's %s", (error) => {
    const send = vi.fn(() => createApp()[1]("fail", error));
    expect(send).toThrow();
    expect(send.mock.results[0]!.value).toBe(error);
  });
});

describe("subset and prefix", () => {
  const refused = (type: string) =>
    new ReducerError(`Action "${type}" not allowed from this dispatcher`);

  it("allows the named actions and groups alone", () => {
    const names: ("increment" | "todos")[] = ["increment", "todos"];
    const subset = createApp()[1].subset(names);
    names.splice(0, 2, "echo" as never);
    subset("todos.add", "a");
    expect(subset("todos.deep.size")).toBe(1);
    expect(() => subset("echo" as never)).toThrow(refused("echo"));
    expect(() => subset("todosExtra" as never)).toThrow(refused("todosExtra"));
  });

  it("only narrows in a chain", () => {
    const narrow = createApp()[1]
      .subset(["todos"])
      .subset(["todos.clear", "increment" as never]);
    expect(() => narrow("todos.clear")).not.toThrow();
    expect(() => narrow("increment" as never)).toThrow(refused("increment"));
    expect(() => narrow("todos.add" as never)).toThrow(refused("todos.add"));
  });

  it("combines in either order", () => {
    const [store, dispatch] = createApp();
    const pair = [
      dispatch.prefix("todos").subset(["add"]),
      dispatch.subset(["todos.add"]).prefix("todos"),
    ];
    for (const adder of pair) {
      adder("add", "a");
      expect(() => adder("clear" as never)).toThrow(/not allowed/);
    }
    expect(settled(store).todos).toEqual(["a", "a"]);
    expect(dispatch.prefix("todos").prefix("deep")("size")).toBe(2);
  });
});

describe("set", () => {
  it("follows Solid's rules for paths, merging and deleting", () => {
    const [store, set] = createSettable({
      user: { name: "a", age: 1 } as { name?: string; age: number },
      rows: [1, 2, 3, 4, 5].map((n) => ({ n })),
    });
    set("user", { age: 2 });
    set("user", "name", undefined);
    set("rows", [0, 1], "n", (n) => n * 10);
    set("rows", (row) => row.n === 3, "n", 0);
    set("rows", { from: 3, by: 5 }, { n: -1 });
    set("rows", 4, "n", (_, path) => path.length);
    set((state) => ({ user: { ...state.user, name: "b" } }));
    expect(solidUnwrap(settled(store))).toEqual({
      user: { name: "b", age: 2 },
      rows: [10, 20, 0, -1, 3].map((n) => ({ n })),
    });
  });

  it("replaces the items of an array at the root", () => {
    const [store, set] = createSettable([1, 2, 3]);
    set((items) => items.filter((item) => item !== 2));
    expect([...settled(store)]).toEqual([1, 3]);
  });

  it("takes reconcile", () => {
    const [store, set] = createSettable({ rows: [{ id: 1, n: 1 }] });
    set("rows", reconcile([{ id: 1, n: 2 }]));
    expect(solidUnwrap(settled(store))).toEqual({ rows: [{ id: 1, n: 2 }] });
  });

  it("never alters the initial state, even when it is set again", () => {
    const initial = { user: { age: 1 }, seen: new Map([[1, 1]]) };
    const [store, set] = createSettable(initial);
    set(initial);
    set("user", "age", 2);
    expect(settled(store).user.age).toBe(2);
    expect(store.seen).not.toBe(initial.seen);
    expect(initial.user).toEqual({ age: 1 });
    expect(settled(createSettable(deepFreeze(initial))[0]).user.age).toBe(1);
  });

  it.each<[unknown[], RegExp]>([
    [
      ["rows", {}, "sub", "n", 1],
      /Cannot write state\.rows\.1\.sub\.n: state\.rows\.1\.sub is undefined/,
    ],
    [["rows", { by: 0 }, "sub", 1], /Bad range/],
    [["__proto__", "admin", true], /"__proto__" cannot be a key/],
    [[[["__proto__"]], "admin", true], /"__proto__" cannot be a key/],
    [["constructor", "prototype", "admin", true], /state\.constructor is undefined/],
    [[JSON.parse('{"rows":1,"__proto__":{"admin":true}}')], /__proto__/],
    [["rows", nested(3000)], /nested over 2000/],
    [[5], /state keeps its type/],
  ])("refuses bad input %#, and the state stays whole", (args, message) => {
    const [store, set] = createSettable({ rows: [{ sub: { n: 0 } }, {}] });
    expect(() => (set as (...args: unknown[]) => void)(...args)).toThrow(message);
    expect(solidUnwrap(settled(store))).toEqual({ rows: [{ sub: { n: 0 } }, {}] });
    expect({}).not.toHaveProperty("admin");
  });

  it("refuses an initial state that is no object", () => {
    expect(() => createSettable(1 as never)).toThrow(/must be a plain object or an array/);
  });
});

it("merges indices into an array, and puts any other object in its place", () => {
  const [store, dispatch] = createReducer(
    (set) => ({ put: (value: object) => set("value", value) }),
    { value: [1, 2] as object },
  );
  dispatch("put", { 1: 5 });
  expect(settled(store).value).toEqual([1, 5]);
  dispatch("put", { a: 1 });
  expect(settled(store).value).toEqual({ a: 1 });
});

it("refuses a missing key in a path", () => {
  const [store, dispatch] = createReducer((set) => ({ put: (id: string) => set("byId", id, 1) }), {
    byId: {} as Record<string, number>,
  });
  expect(() => dispatch("put", undefined!)).toThrow("state.byId was given no key");
  expect(settled(store).byId).toEqual({});
});

it("refuses a setup that returns nothing", () => {
  expect(() => createReducer((() => {}) as never, {})).toThrow("must return its handlers");
});
