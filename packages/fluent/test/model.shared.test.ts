import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded, settle } from "#testing";
import { createFluentStore, unwrap } from "@x/fluent";
import type { StoreWriter } from "@x/fluent";

const create = () => ({
  list: [1, 2, 3] as (number | undefined)[],
  rows: [{ n: 1 }, { n: 2 }],
  record: { a: 1 } as Record<string, number>,
  map: new Map([["a", { n: 1 }]]),
  set: new Set([1]),
});
type State = ReturnType<typeof create>;
type Input = { n: number; i: number; key: string };

/** The same write, through a writer and on plain data. Both return what the write does. */
type Write = [
  (write: StoreWriter<State>, input: Input) => unknown,
  (plain: State, input: Input) => unknown,
];

const both = (write: (target: State, input: Input) => unknown): Write => [write as never, write];

const writes: Write[] = [
  both(({ list }, { n }) => list.push(n, undefined)),
  both(({ list }) => list.pop()),
  both(({ list }) => list.shift()),
  both(({ list }, { n }) => list.unshift(n)),
  both(({ list }, { i, n }) => list.splice(i, 2, n)),
  both(({ list }) => list.reverse()),
  both(({ list }) => list.sort()),
  both(({ list }, { i, n }) => list.fill(n, i)),
  both(({ list }, { i }) => list.copyWithin(0, i)),
  both(({ rows }, { n }) => rows.push({ n })),
  both(({ rows }, { i }) => rows.splice(i, 1)),
  both(({ rows }) => rows.sort((a, b) => b.n - a.n)),
  both(({ map }, { key, n }) => map.set(key, { n })),
  both(({ map }, { key }) => map.delete(key)),
  both(({ set }, { n }) => set.add(n)),
  both(({ set }, { n }) => set.delete(n)),
  both(({ set }) => set.clear()),
  [(w, { key, n }) => w.record[key]!(n), (p, { key, n }) => void (p.record[key] = n)],
  [(w, { key }) => w.record[key]!(undefined), (p, { key }) => void delete p.record[key]],
  [(w) => w.rows.$all().n((n) => n + 1), (p) => p.rows.forEach((row) => row.n++)],
  [(w, { n }) => w.map.$all({ n }), (p, { n }) => p.map.forEach((row) => (row.n = n))],
  [
    (w, { n }) => w.rows.$filter((row) => row.n < n).$delete(),
    (p, { n }) => void (p.rows = p.rows.filter((row) => row.n >= n)),
  ],
  [
    (w, { i, n }) => w.list.$range({ from: i, by: 2 }, n),
    (p, { i, n }) =>
      void (p.list = p.list.map((item, at) => (at >= i && (at - i) % 2 === 0 ? n : item))),
  ],
];

it("gives what the same writes give on plain data", () => {
  const step = fc.record({
    write: fc.constantFrom(...writes),
    n: fc.nat(9),
    i: fc.nat(4),
    key: fc.constantFrom("a", "b", "push", "length"),
    flushes: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
      const plain = create();
      const [read, write] = createFluentStore(plain);
      for (const input of steps) {
        expect(unwrap(input.write[0](write, input))).toEqual(input.write[1](plain, input));
        if (input.flushes) settle();
      }
      settle();
      expect(read).toEqual(plain);
      expect([...read.map.keys(), ...read.set]).toEqual([...plain.map.keys(), ...plain.set]);
    }),
    seeded,
  );
});
