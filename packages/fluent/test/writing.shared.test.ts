import { describe, expect, it, vi } from "vitest";
import { createStore, deepFreeze, nested, reconcile, settled } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";

describe("a call", () => {
  it("merges an object, replaces anything else, and deletes with undefined", () => {
    const [read, write] = createFluentStore({
      user: { name: "a", age: 1, nick: "n" } as { name: string; age: number; nick?: string },
      list: [1, 2] as number[] | { n: number },
    });
    write.user({ age: 2 });
    write.user.age((age) => age + 1);
    write.user.age((age) => age + 1);
    write.user.nick(undefined);
    write.list({ n: 1 });
    expect(unwrap(read)).toStrictEqual({ user: { name: "a", age: 4 }, list: { n: 1 } });
  });

  it("gives an updater the path, last key first", () => {
    const updater = vi.fn((n: number) => n);
    createFluentStore({ rows: [{ n: 1 }] })[1].rows[0]!.n(updater);
    expect(updater).toHaveBeenCalledWith(1, ["n", 0, "rows"]);
  });

  it("replaces with a value from the store, which stays shared", () => {
    const [read, write] = createFluentStore({ rows: [{ n: 1 }, { n: 2 }], selected: { n: 0 } });
    write.selected(read.rows[0]!);
    write.selected(read.rows[1]!);
    write.selected.n(5);
    expect(settled(read).rows).toEqual([{ n: 1 }, { n: 5 }]);
    expect(read.selected).toBe(read.rows[1]);
  });

  it("leaves a getter alone when an updater spreads its object", () => {
    const [read, write] = createFluentStore({
      n: 1,
      get double() {
        return this.n * 2;
      },
    });
    write((state) => ({ ...state, n: 2 }));
    expect(settled(read).double).toBe(4);
  });

  it("takes reconcile", () => {
    const [read, write] = createFluentStore({ rows: [{ id: 1, n: 1 }] });
    write.rows(reconcile([{ id: 1, n: 2 }]));
    expect(unwrap(read).rows).toEqual([{ id: 1, n: 2 }]);
  });
});

describe("a writer", () => {
  it("stays right after the values on its path are replaced", () => {
    const [read, write] = createFluentStore({ a: { b: [1] } });
    const { push } = write.a.b;
    write.a.$replace({ b: [5] });
    push(6);
    expect(unwrap(read)).toEqual({ a: { b: [5, 6] } });
  });

  it("treats the names of methods as data keys on a plain object", () => {
    const keys = [
      "name",
      "length",
      "set",
      "push",
      "call",
      "apply",
      "constructor",
      "toString",
      "delete",
    ];
    const [read, write] = createFluentStore<Record<string, number>>({});
    for (const key of keys) write[key]!((previous) => previous ?? 1);
    expect(Object.entries(unwrap(read))).toEqual(keys.map((key) => [key, 1]));
  });

  it("writes nothing when awaited or serialised", async () => {
    const [read, write] = createFluentStore({ a: { n: 1 } });
    expect(await write.a).toBe(write.a);
    expect(JSON.stringify([write.a])).toBe("[null]");
    expect(unwrap(read)).toStrictEqual({ a: { n: 1 } });
  });
});

describe("the caller's objects", () => {
  it("are never altered", () => {
    const row = deepFreeze({ tags: ["a"] });
    const initial = { rows: [row], byId: new Map([[1, row]]), one: row };
    const [read, write] = createFluentStore(initial);
    const [other] = createFluentStore(initial);
    const given = { tags: ["b"] };
    write.rows.push(given);
    write.byId.set(2, given);
    write.one.$replace(given);
    write.rows.$all().tags.push("x");
    write.byId.$in([2]).tags.push("y");
    write.one.tags.push("z");
    expect(unwrap(read).rows).toEqual([{ tags: ["a", "x"] }, { tags: ["b", "x"] }]);
    expect(given).toEqual({ tags: ["b"] });
    expect(unwrap(other)).toEqual(initial);
  });

  it("include a plain Solid store", () => {
    const [form] = createStore({ name: "a" });
    const [, write] = createFluentStore({ saved: [] as { name: string }[] });
    write.saved.push(form);
    write.saved.$all().name("b");
    expect(settled(form).name).toBe("a");
  });
});

describe("the root", () => {
  it("may be an array, a Map or a Set, and keeps its identity", () => {
    const [list, writeList] = createFluentStore([3, 1]);
    writeList.push(2);
    writeList((items) => items.slice(1));
    const [map, writeMap] = createFluentStore(new Map([["a", 1]]));
    writeMap(new Map(Object.entries({ b: 2, a: 3 })));
    const [set, writeSet] = createFluentStore(new Set([1]));
    writeSet.add(2);
    expect([[...settled(list)], [...map].flat(), [...set]]).toEqual([
      [1, 2],
      ["b", 2, "a", 3],
      [1, 2],
    ]);
  });

  it("loses the keys that $replace leaves out", () => {
    const [read, write] = createFluentStore<Record<string, number>>({ a: 1 });
    write.$replace({ b: 2 });
    expect(unwrap(read)).toStrictEqual({ b: 2 });
  });
});

it("wraps a plain Solid store, through its setter", () => {
  const map = new Map([["a", { n: 1 }]]);
  const [store, setStore] = createStore({ count: 0, map });
  const [read, write] = wrapFluentStore(store, setStore);
  write.count((count) => count + 1);
  write.count((count) => count + 1);
  write.map.$in(["a"]).n(2);
  expect(read).toBe(store);
  expect([settled(store).count, store.map.get("a")!.n, map.get("a")!.n]).toEqual([2, 2, 1]);
});

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- these calls are compile errors
it.each<[(write: any) => unknown, RegExp]>([
  [(write) => write.user.address.city("x"), /state\.user\.address\.city: state\.user is null/],
  [(write) => write.rows.$all().sub.n(1), /state\.rows\.1\.sub is undefined/],
  [(write) => write.user.$all(1), /state\.user is null/],
  [(write) => write.missing.push(1), /state\.missing is undefined/],
  [(write) => write.when.time(1), /state\.when is opaque/],
  [(write) => write.__proto__.admin(true), /"__proto__" cannot be a key/],
  [(write) => write.$in(["user", "__proto__"], {}), /"__proto__" cannot be a key/],
  [(write) => write.constructor.prototype.admin(true), /state\.constructor is undefined/],
  [(write) => write(JSON.parse('{"user":1,"__proto__":{"admin":true}}')), /__proto__/],
  [(write) => write.rows.push(1, nested(3000)), /nested over 2000/],
  [(write) => write.rows.$range({ by: 0 }, 1), /Bad range/],
  [(write) => write.rows.$range({ from: -1 }, 1), /Bad range/],
  [(write) => write.$range({}, 1), /state is no array/],
  [(write) => write.rows.$in(0, 1), /\$in takes keys/],
  [(write) => write.rows[-1](1), /state\.rows\.-1: state\.rows is an array/],
  [(write) => write.seen.$all(1), /is a Set\. Use add/],
  [(write) => write.user(), /needs a value or an updater/],
  [(write) => (write.user = 1), /called, not assigned/],
  [(write) => write.$delete(), /is the root/],
  [(write) => write([]), /state keeps its type/],
  [() => wrapFluentStore([{}, () => {}], undefined as never), /as two arguments/],
])("refuses %s, and the state stays whole", (misuse, message) => {
  const initial = {
    user: null,
    rows: [{ sub: { n: 0 } }, {}],
    seen: new Set([1]),
    when: new Date(0),
  };
  const [read, write] = createFluentStore(initial);
  expect(() => misuse(write)).toThrow(message);
  expect(unwrap(read)).toEqual(initial);
  expect({}).not.toHaveProperty("admin");
});

it("takes no property of a Map's writer for a key", () => {
  const [read, write] = createFluentStore({ map: new Map([["a", 1]]) });
  expect(() => Reflect.get(write.map, "get")("a")).toThrow("state.map is a Map. Use set,");
  expect([...read.map]).toEqual([["a", 1]]);
});

it("refuses a merge over a getter before it writes any key", () => {
  const [read, write] = createFluentStore({
    n: 1,
    get double() {
      return this.n * 2;
    },
  });
  expect(() => write({ n: 2, double: 9 })).toThrow('has only a getter for "double"');
  expect(settled(read).n).toBe(1);
});
