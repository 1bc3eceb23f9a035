import { describe, expect, it, vi } from "vitest";
import { deepFreeze, nested, settled } from "#testing";
import { combineMutators, createMutantStore, createSlice, mutatorWithDefault } from "@x/mutant";
import { createRunner, fail } from "./run.ts";

const counter = mutatorWithDefault(
  () => ({ value: 0 }),
  (state, action) => {
    if (action.type === "increment") state.value++;
  },
);

describe("defaults", () => {
  it("fill in at once, nested too, and unknown keys stay", () => {
    const effect = vi.fn();
    const mutator = combineMutators({ counter, group: combineMutators({ counter }) });
    const { state, dispatch } = createMutantStore(mutator, { extra: 1 } as object, effect);
    expect(state).toEqual({ counter: { value: 0 }, group: { counter: { value: 0 } }, extra: 1 });
    expect(effect).not.toHaveBeenCalled();
    dispatch({ type: "increment" });
    expect(settled(state).group.counter.value).toBe(1);
  });

  it.each([0, "", false, null])("do not replace %s", (value) => {
    const makeDefault = vi.fn((): unknown => 1);
    expect(
      createMutantStore(
        mutatorWithDefault(makeDefault, () => {}),
        value,
      ).state,
    ).toBe(value);
    expect(makeDefault).not.toHaveBeenCalled();
  });

  it("may be a constant, with getters, that the first action changes", () => {
    const defaults = {
      list: [1],
      get size() {
        return this.list.length;
      },
    };
    const store = createMutantStore(
      mutatorWithDefault(
        () => defaults,
        (state) => state.list.splice(0, 0, 0),
      ),
    );
    expect(store.state.size).toBe(2);
    store.dispatch({ type: "any" });
    expect([settled(store).state.size, defaults.list]).toEqual([3, [1]]);
  });
});

describe("a return value", () => {
  it("becomes a primitive state", () => {
    const store = createMutantStore((count, { type }) => (type === "add" ? count + 1 : count), 0);
    store.dispatch([{ type: "add" }, { type: "add" }]);
    expect(settled(store).state).toBe(2);
  });

  it.each<(state: { list: object[] }) => unknown>([
    (state) => state.list.push({}),
    (state) => state.list.pop(),
    (state) => state.list.splice(9),
    (state) => (state.list = []),
    (state) => state.list,
  ])("of %s is ignored", (mutation) => {
    const { store, run } = createRunner({ list: [{}] });
    run(mutation);
    expect(Object.keys(store.snapshot())).toEqual(["list"]);
  });

  it("of a Redux reducer is the state, and the root keeps its identity", () => {
    const { store, run } = createRunner<{ rows: object[]; old?: number }>({ rows: [{}], old: 1 });
    const { state } = store;
    const [row] = state.rows;
    run(({ rows }) => ({ rows: [...rows, { n: 1 }] }));
    expect(settled(state)).toEqual({ rows: [{}, { n: 1 }] });
    expect(state.rows[0]).toBe(row);
  });

  it("counts for its own slice, whatever another assigned", () => {
    const list = (state: number[] = [], { type }: { type: string }) =>
      type === "increment" ? [...state, 1] : state;
    const store = createMutantStore(combineMutators({ counter, list }));
    store.dispatch({ type: "increment" });
    expect(store.snapshot()).toEqual({ counter: { value: 1 }, list: [1] });
  });
});

describe("in a mutator", () => {
  it("an object can be changed after it was put in, and later actions leave it alone", () => {
    const { store, run } = createRunner({ tags: {} as Record<string, string[]> });
    const payload = ["p"];
    run((state) => {
      (state.tags.a ??= []).push("1");
      (state.tags.a ??= []).push("2");
      state.tags.b = payload;
      state.tags.c = deepFreeze(["f"]);
      state.tags.c.push("3");
    });
    run((state) => state.tags.b!.push("4"));
    expect(store.snapshot().tags).toEqual({ a: ["1", "2"], b: ["p", "4"], c: ["f", "3"] });
    expect(payload).toEqual(["p"]);
  });

  it("searches find an item that was read from the store", () => {
    const { store, run } = createRunner({ rows: [{ n: 1 }, { n: 2 }], chosen: new Set<object>() });
    const row = store.state.rows[1]!;
    run((state) => {
      expect([state.rows.indexOf(row), state.rows.includes(row)]).toEqual([1, true]);
      state.rows.reverse();
      state.chosen.add(state.rows[0]!);
      expect([state.rows.lastIndexOf(row), state.chosen.has(row)]).toEqual([0, true]);
    });
    expect(store.state.chosen.has(row)).toBe(true);
    store.dispatch((_, state) => expect(state.rows.indexOf(row)).toBe(0));
  });

  it("the store's objects stay drafts inside a new array, which its maker can still change", () => {
    const { store, run } = createRunner({ rows: [{ n: 0 }], chosen: [] as { n: number }[] });
    const row = store.state.rows[0]!;
    const choose = (state: typeof store.state) => {
      const chosen = (state.chosen = [row]);
      state.chosen[0]!.n++;
      state.chosen.push({ n: 5 });
      chosen.push({ n: 6 });
      expect([state.chosen.indexOf(row), state.chosen.length]).toEqual([0, 3]);
    };
    expect(() => run((state) => (choose(state), fail()))).toThrow("failed");
    expect(store.snapshot()).toEqual({ rows: [{ n: 0 }], chosen: [] });
    run(choose);
    expect(store.snapshot()).toEqual({ rows: [{ n: 1 }], chosen: [1, 5, 6].map((n) => ({ n })) });
  });

  it("a new object that is read back and put in a second place stays one object", () => {
    const { store, run } = createRunner({ rows: [] as object[], last: [] as object[] });
    run((state) => (state.rows.push({}), (state.last = [state.rows[0]!])));
    const { rows, last } = store.snapshot();
    expect(last[0]).toBe(rows[0]);
  });

  it("a getter can be deleted and not assigned", () => {
    const { store, run } = createRunner<{ one?: number }>({
      get one() {
        return 1;
      },
    });
    expect(() => run((state) => (state.one = 2))).toThrow(/over a getter/);
    run((state) => delete state.one);
    run((state) => expect(state.one).toBeUndefined());
    expect(store.snapshot()).toEqual({});
  });

  it("getters and setters see the writes before them", () => {
    const { store, run } = createRunner({
      half: 1,
      get whole() {
        return this.half * 2;
      },
      set whole(value) {
        this.half = value / 2;
      },
    });
    run((state) => (state.half++, (state.whole += 2)));
    expect(settled(store).state.whole).toBe(6);
  });

  it("the state reads as plain data does", () => {
    const initial = { list: [1, { a: 1 }], map: new Map([[1, 2]]), set: new Set([1]) };
    createRunner(initial).run((state) => {
      expect(JSON.stringify(state)).toBe(JSON.stringify(initial));
      expect([Array.isArray(state.list), state.map instanceof Map, "list" in state]).toEqual([
        true,
        true,
        true,
      ]);
      state.map.set(3, 4).delete(1);
      expect([state.map.size, [...state.map], [...state.set.entries()]]).toEqual([
        1,
        [[3, 4]],
        [[1, 1]],
      ]);
    });
  });
});

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- these mutators are compile errors
it.each<[(state: any) => unknown, RegExp]>([
  [(state) => (state["__proto__"] = { admin: true }), /"__proto__" cannot be a key/],
  [(state) => (state["__proto__"].admin = true), /undefined/],
  [(state) => (state.constructor.prototype.admin = true), /undefined/],
  [(state) => (state.data = JSON.parse('{"__proto__":{"admin":true}}')), /__proto__/],
  [(state) => (state.data = nested(3000)), /nested over 2000/],
  [(state) => (state.list[-1] = 1), /Cannot set "-1" of an array/],
  [async () => {}, /is async\. Use a thunk/],
  [fail, /failed/],
])("refuses %s, and the state stays whole", (mutation, message) => {
  const { store, run } = createRunner({ list: [1] });
  expect(() => run((state) => (state.list.push(2), mutation(state)))).toThrow(message);
  expect(store.snapshot()).toEqual({ list: [1] });
  expect({}).not.toHaveProperty("admin");
});

it("refuses writes from outside a mutator", () => {
  const { store, run } = createRunner({ n: 0, map: new Map() });
  let kept = { n: 0 };
  run((state) => void (kept = state));
  expect(() => kept.n++).toThrow(/edit has ended/);
  expect(() => store.state.map.set(1, 1)).toThrow(/read-only/);
  expect(() => store.dispatch((_, state) => state.map.clear())).toThrow(/read-only/);
});

describe("createSlice", () => {
  const createList = <Name extends string>(name: Name) =>
    createSlice({
      name,
      initialState: deepFreeze<string[]>([]),
      mutators: { add: (state, text: string) => state.push(text) },
    });

  it("makes actions, and takes a value or a function as its state", () => {
    const todos = createList("todos");
    const count = createSlice({
      name: "count",
      initialState: () => 1,
      mutators: { double: (n) => n * 2 },
    });
    const store = createMutantStore(
      combineMutators({ todos: todos.mutator, count: count.mutator }),
    );
    expect(todos.actions.add("a")).toEqual({ type: "todos/add", payload: "a" });
    store.dispatch([todos.actions.add("a"), count.actions.double(), { type: "todos/toString" }]);
    expect(store.snapshot()).toEqual({ todos: ["a"], count: 2 });
  });

  it("runs for its own actions alone, in the order of the keys", () => {
    const [a, b] = [createList("a"), createList("b")];
    const log: string[] = [];
    const logged = <M extends (...args: never[]) => unknown>(name: string, mutator: M) =>
      new Proxy(mutator, { apply: (...call) => (log.push(name), Reflect.apply(...call)) });
    const store = createMutantStore(
      combineMutators({
        first: logged("first", counter),
        a: logged("a", a.mutator),
        group: logged("group", combineMutators({ b: b.mutator })),
        last: logged("last", counter),
      }),
    );
    log.length = 0;
    store.dispatch([a.actions.add(""), b.actions.add("")]);
    expect(log).toEqual(["first", "a", "last", "first", "group", "last"]);
  });

  it("is named in the error when passed whole", () => {
    expect(() => combineMutators({ todos: createList("todos") as never })).toThrow(
      /pass its \.mutator/,
    );
  });
});
