import { describe, expect, it } from "vitest";
import { settled } from "#testing";
import { createFluentStore, unwrap } from "@x/fluent";

const isEven = (n: number) => n % 2 === 0;

describe("operators", () => {
  it("chain", () => {
    const [read, write] = createFluentStore({ a: [1, 2], b: [3, 4], c: [5, 6] });
    write.$in(["a", "c"]).$filter(isEven, 0);
    expect(unwrap(read)).toEqual({ a: [1, 0], b: [3, 4], c: [5, 0] });
  });

  it.each([0, false, "", null, undefined])("take %s as a setter", (value) => {
    const [read, write] = createFluentStore<unknown[][]>([[1], [1], [1], [1]]);
    write[0]!.$all(value);
    write[1]!.$in([0], value);
    write[2]!.$filter(() => true, value);
    write[3]!.$range({}, value);
    expect(unwrap(read)).toStrictEqual([[value], [value], [value], [value]]);
  });

  it("select in records and Maps, with their keys", () => {
    const entries = { a: 1, b: 2, c: 4 };
    const [read, write] = createFluentStore({
      record: entries,
      map: new Map(Object.entries(entries)),
    });
    write.record.$filter((n, key) => isEven(n) && key !== "c", 0);
    write.map.$filter((n, key) => isEven(n) && key !== "c", 0);
    write.map.$in(["d"], 7);
    write.map.$all((n) => n + 1);
    expect(unwrap(read).record).toEqual({ a: 1, b: 0, c: 4 });
    expect(Object.fromEntries(read.map)).toEqual({ a: 2, b: 1, c: 5, d: 8 });
  });

  it("reach reserved keys through $in", () => {
    const [read, write] = createFluentStore({ $all: 1, then: 1 });
    write.$in(["$all", "then"], 2);
    expect(unwrap(read)).toEqual({ $all: 2, then: 2 });
  });

  it("show a predicate the rows that readers hold", () => {
    const [read, write] = createFluentStore([{ n: 1 }, { n: 2 }]);
    const first = read[0];
    write.$filter((row) => row === first).$delete();
    expect(unwrap(read)).toEqual([{ n: 2 }]);
  });

  it("give each selected place its own copy", () => {
    const [read, write] = createFluentStore<(number[] | null)[]>([null, null]);
    write.$all([]);
    write[0]!.push(1);
    expect(unwrap(read)).toEqual([[1], []]);
  });

  it("end a range with the array", () => {
    const [read, write] = createFluentStore([0, 0, 0, 0, 0]);
    write.$range({ from: 1, to: 99, by: 2 }, 1);
    write.$range({ to: 0 }, 2);
    expect(unwrap(read)).toEqual([2, 1, 0, 1, 0]);
    expect(() => write.$range({ by: 0.5 }, 1)).toThrow(RangeError);
  });

  it("$batch shows the writes before a read", () => {
    const [read, write] = createFluentStore({ user: { age: 1 }, byId: new Map([[1, { n: 1 }]]) });
    const seen = write.user.$batch((user) => {
      user.age(read.user.age + 1);
      user.age(read.user.age + 1);
      write.byId.$all().n(5);
      return [read.user.age, read.byId.get(1)!.n];
    });
    expect(seen).toEqual([3, 5]);
  });

  it("$replace stores exactly the value", () => {
    const callback = () => 1;
    const [read, write] = createFluentStore({
      o: { a: 1 } as object,
      f: () => 0,
      u: 1 as number | undefined,
    });
    write.o.$replace({ b: 2 });
    write.f.$replace(callback);
    write.u.$replace(undefined);
    expect(unwrap(read)).toStrictEqual({ o: { b: 2 }, f: callback, u: undefined });
  });

  it("$delete leaves no hole", () => {
    const [read, write] = createFluentStore({
      list: [1, 2, 3, 4, 5],
      map: new Map([[1, 1]]),
      key: 1,
    });
    write.list.$in([3, 0, 3, 9]).$delete();
    write.map.$all().$delete();
    write.key.$delete();
    expect(unwrap(read)).toStrictEqual({ list: [2, 3, 5], map: new Map() });
  });
});

describe("methods", () => {
  it("return what readers would see", () => {
    const [read, write] = createFluentStore({
      rows: [{ n: 2 }, { n: 1 }],
      map: new Map(),
      set: new Set(),
    });
    const [first, second] = read.rows;
    expect(write.rows.sort((a, b) => a.n - b.n)).toBe(read.rows);
    expect(write.rows.pop()).toBe(first);
    expect(write.rows.splice(0)[0]).toBe(second);
    expect(write.map.set(1, 1)).toBe(read.map);
    expect(write.set.add(1)).toBe(read.set);
    expect([write.map.delete(1), write.map.delete(1), write.set.clear()]).toEqual([
      true,
      false,
      undefined,
    ]);
  });

  it("run on each selected collection, and on none", () => {
    const [read, write] = createFluentStore([[1], []]);
    expect(write.$all().push(9)).toEqual([2, 1]);
    expect(write.$filter(() => false).push(9)).toEqual([]);
    expect(unwrap(read)).toEqual([[1, 9], [9]]);
  });

  it("keep a moved row's identity", () => {
    const [read, write] = createFluentStore({ todo: [{ n: 1 }], done: [] as { n: number }[] });
    const row = read.todo[0];
    write.done.push(write.todo.shift()!);
    expect(settled(read).done[0]).toBe(row);
  });

  it("leave an array as it was when its comparator throws", () => {
    const [read, write] = createFluentStore([3, 2, 1]);
    expect(() => write.sort(() => JSON.parse("{"))).toThrow(SyntaxError);
    expect(unwrap(read)).toEqual([3, 2, 1]);
  });

  it("throw on the reader", () => {
    const [read] = createFluentStore({ seen: new Set([1]) });
    expect(() => (read.seen as Set<number>).delete(1)).toThrow(/read-only/);
  });
});
