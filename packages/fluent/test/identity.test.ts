import { expect, it } from "vitest";
import { createStore, observe, reconcile, settled } from "#testing";
import { createFluentStore, unwrap } from "@x/fluent";

it("keeps the rows that reconcile put in, and still copies another store's", () => {
  const [read, write] = createFluentStore({ rows: [] as { id: number }[] });
  write.rows(reconcile([1, 2, 3].map((id) => ({ id }))));
  const [, second] = settled(read).rows;
  const [other] = createStore({ id: 9 });
  write.rows((rows) => [...rows.filter((row) => row.id !== 1), other]);
  write.rows[2]!.id(4);
  expect([settled(read).rows[0] === second, other.id]).toEqual([true, 9]);
});

it("resets a root that has a getter", () => {
  const create = (factor: number) => ({
    n: 1,
    get scaled() {
      return this.n * factor;
    },
    z: 0,
  });
  const [read, write] = createFluentStore(create(2));
  const reader = observe(() => read.scaled);
  const saved = unwrap(read);
  write({ n: 5, z: 5 });
  write.$replace(saved);
  write.n(2);
  expect(reader.value).toBe(4);
  write.$replace(create(10));
  write.n(3);
  expect([reader.value, unwrap(read)]).toEqual([30, { n: 3, scaled: 30, z: 0 }]);
});

it.each([2, 100])(
  "tells the readers of `index in list` when it loses one of %i items",
  (length) => {
    const [read, write] = createFluentStore({ list: Array.from({ length }, (_, index) => index) });
    const [last, first] = [observe(() => length - 1 in read.list), observe(() => 0 in read.list)];
    write.list.shift();
    expect([last.value, first.reruns]).toEqual([false, 0]);
    write.list.length(0);
    expect(first.value).toBe(false);
  },
);

it("shows what a setter writes", () => {
  const [read, write] = createFluentStore({
    half: 1,
    get whole() {
      return this.half * 2;
    },
    set whole(value) {
      this.half = value / 2;
    },
  });
  const reader = observe(() => read.half);
  write.whole(8);
  expect(reader.seen).toEqual([1, 4]);
});

it("fills each place with its own copy of a frozen object", () => {
  const [read, write] = createFluentStore([{ n: 0 }, { n: 0 }]);
  write.fill(Object.freeze({ n: 1 }));
  write[0]!.n(2);
  expect(unwrap(read)).toEqual([{ n: 2 }, { n: 1 }]);
});
