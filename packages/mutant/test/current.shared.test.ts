import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded, settle } from "#testing";
import { current } from "@x/mutant";
import { apply, createModel, mutations, shapeOf } from "./mutations.ts";
import { createRunner } from "./run.ts";

it("gives what snapshot gives, of the state and of a draft, and earlier results stay", () => {
  fc.assert(
    fc.property(mutations, fc.boolean(), (actions, flushes) => {
      const plain = createModel();
      const { store, run } = createRunner(plain);
      const results = [];
      for (const [index, steps] of actions.entries()) {
        apply(plain, steps);
        run((state) => {
          apply(state, steps);
          if (index % 2)
            expect([current(state), shapeOf(current(state))]).toEqual([plain, shapeOf(plain)]);
        });
        if (flushes) settle();
        if (index % 3 === 1) current(store.state.record);
        else results.push([current(store.state), store.snapshot()] as const);
      }
      for (const [result, snapshot] of results)
        expect([result, shapeOf(result)]).toEqual([snapshot, shapeOf(snapshot)]);
    }),
    seeded,
  );
});

it("keeps each part that has not changed, in two places too", () => {
  const row = { n: 1, tags: ["a"] };
  const { store, run } = createRunner({
    rows: [row, { n: 2, tags: [] }],
    chosen: row,
    byId: new Map([[1, { n: 0 }]]),
  });
  const before = current(store.state);
  expect(current(store.state)).toBe(before);
  expect(current(store.state.rows)).toBe(before.rows);
  run((state) => {
    expect(current(state)).toBe(before);
    state.chosen.n++;
    expect(current(state.rows)[0]!.n).toBe(2);
    expect(current(state).byId).toBe(before.byId);
  });
  const after = current(store.state);
  expect(after.chosen).toBe(after.rows[0]);
  expect([before.chosen.n, after.chosen.n]).toEqual([1, 2]);
  expect(after.chosen.tags).toBe(before.chosen.tags);
  expect(after.rows[1]).toBe(before.rows[1]);
  expect(after.byId).toBe(before.byId);
  run((state) => state.chosen.n++);
  run((state) => state.chosen.n--);
  expect(current(store.state)).toBe(after);
});

it("is plain and deeply frozen, and leaves opaque values and a Map's keys as they are", () => {
  const [when, key] = [new Date(0), { id: 1 }];
  const initial = { list: [{ when }], map: new Map([[key, { n: 1 }]]), set: new Set([1]) };
  const result = current(createRunner(initial).store.state);
  expect(result).toStrictEqual(initial);
  expect(structuredClone(result)).toEqual(initial);
  expect(
    [result, result.list, result.list[0], result.map.get(key)].map(Object.isFrozen),
  ).not.toContain(false);
  expect(() => result.map.clear()).toThrow(/frozen/);
  expect(() => result.set.add(2)).toThrow(/frozen/);
  expect([result.list[0]!.when === when, Object.isFrozen(when), Object.isFrozen(key)]).toEqual([
    true,
    false,
    false,
  ]);
});

it("keeps a cycle, through a change", () => {
  type Item = { n: number; parent?: Item; children: Item[] };
  const tree: Item = { n: 0, children: [] };
  tree.children.push({ n: 1, parent: tree, children: [] });
  const { store, run } = createRunner({ tree });
  current(store.state);
  run((state) => state.tree.n++);
  const result = current(store.state).tree;
  expect([result.n, result.children[0]!.parent === result]).toEqual([1, true]);
});

it("gives a getter's value, whatever that reads", () => {
  let outside = 1;
  const { store, run } = createRunner({
    rows: [{ done: false }],
    get done() {
      return this.rows.filter((row) => row.done);
    },
    part: {
      get outside() {
        return outside;
      },
    },
  });
  const first = current(store.state);
  expect(current(store.state)).toBe(first);
  run((state) => (state.rows[0]!.done = true));
  outside = 2;
  expect(current(store.state)).toEqual({
    rows: [{ done: true }],
    done: [{ done: true }],
    part: { outside: 2 },
  });
});

it("copies data that is no store's, and shares the store's parts in it", () => {
  const { store } = createRunner({ row: { n: 1 } });
  const given = { row: store.state.row };
  expect(current(given).row).toBe(current(store.state).row);
  expect([Object.isFrozen(given), current(5), current(null)]).toEqual([false, 5, null]);
});
