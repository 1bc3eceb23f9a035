import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import lodash from "lodash";
import { describe, expect, it } from "vitest";
import { deepFreeze, seeded, settled } from "#testing";
import { createHistory } from "@x/mutant";
import type { Change, Patch } from "@x/mutant";
import { apply, createModel, mutations } from "./mutations.ts";
import { createRunner, fail } from "./run.ts";

describe("an object that a mutator puts in and then changes", () => {
  const createDefaults = () => ({
    text: "",
    gone: 1 as number | undefined,
    tags: ["a", "b"],
    seen: new Set([1, 2]),
    byId: new Map([[1, { n: 1 }]]),
  });
  type Defaults = ReturnType<typeof createDefaults>;
  const change = (filter: Defaults) => {
    filter.text = "x";
    delete filter.gone;
    filter.tags.reverse().push("c");
    filter.seen.delete(1);
    filter.byId.get(1)!.n++;
    filter.byId.set(2, { n: 0 });
  };

  it.each([false, true])("is as it was once the action ends (throws: %s)", (throws) => {
    const [defaults, expected] = [createDefaults(), createDefaults()];
    const { store, run } = createRunner({ filter: null as Defaults | null });
    const act = () =>
      run((state) => ((state.filter = defaults), change(state.filter), throws && fail()));
    if (throws) expect(act).toThrow("failed");
    else act();
    expect(inspect(defaults, { depth: 9 })).toBe(inspect(expected, { depth: 9 }));
    change(expected);
    expect(store.snapshot().filter).toEqual(throws ? null : expected);
  });
});

describe("what is frozen", () => {
  const BLANK = deepFreeze({ id: 0, tags: [] as string[] });
  type Row = typeof BLANK;
  const ways: ((state: { rows: Row[] }) => unknown)[] = [
    ({ rows }) => [1, 2].forEach((id) => rows.push({ ...BLANK, id })),
    ({ rows }) => [1, 2].forEach((id) => (rows.push({ ...BLANK, id }), rows[0]!.tags.length)),
    ({ rows }) => rows.unshift(BLANK, BLANK),
    (state) => (state.rows = [1, 2].map((id) => ({ ...BLANK, id }))),
    (state) => ((state.rows = []), state.rows.push({ ...BLANK }), state.rows.push({ ...BLANK })),
  ];

  it.each(ways)("is copied for each place: %s", (add) => {
    const { store, run } = createRunner({ rows: [] as Row[] });
    run(add);
    run((state) => state.rows[0]!.tags.push("x"));
    expect(store.snapshot().rows.map((row) => row.tags)).toEqual([["x"], []]);
  });

  it("keeps the shape that it has inside", () => {
    const { store, run } = createRunner({ pair: [] as Row[] });
    run((state) => (state.pair = deepFreeze([BLANK, BLANK])));
    run((state) => state.pair[0]!.id++);
    expect(store.snapshot().pair[1]!.id).toBe(1);
  });

  it("keeps a cycle that leads through a part which is not frozen", () => {
    const tree = Object.freeze({ children: [] as unknown[] });
    tree.children.push({ parent: tree }, Object.freeze({ parent: tree }));
    const { store, run } = createRunner({ tree: null as unknown });
    run((state) => (state.tree = tree));
    const copy = store.snapshot().tree;
    expect(copy.children.map(({ parent }) => parent === copy)).toEqual([true, true]);
  });
});

describe("a draft", () => {
  const data = () => ({
    o: { a: [1, { b: 2 }], map: new Map([[1, { c: 3 }]]), set: new Set([1]) },
  });

  it("works with lodash", () => {
    const { store, run } = createRunner(data());
    run((state) => {
      expect(lodash.isEqual(state.o, data().o)).toBe(true);
      expect(lodash.isPlainObject(state.o)).toBe(true);
      expect(lodash.cloneDeep(state.o.a)).toStrictEqual(data().o.a);
      lodash.merge(state, { o: { a: [5] } });
      lodash.set(state, "o.x.y", 1);
    });
    expect(store.snapshot().o).toMatchObject({ a: [5, { b: 2 }], x: { y: 1 } });
  });

  it("leads to no prototype through an array's constructor either", () => {
    const { run } = createRunner(data());
    expect(() => run((state) => (state.o.a.constructor.prototype.admin = true))).toThrow(TypeError);
    expect([]).not.toHaveProperty("admin");
  });

  it("prints as its data", () => {
    const expected = data();
    expected.o.a.push(7);
    createRunner(data()).run((state) => {
      state.o.a.push(7);
      expect(inspect(state, { depth: 9 })).toBe(inspect(expected, { depth: 9 }));
      expect(inspect(state, { showProxy: true })).toContain("Proxy");
    });
  });

  it("has no `__proto__` as a Map or a Set", () => {
    createRunner({ map: new Map(), set: new Set() }).run(({ map, set }) => {
      expect([map.__proto__, set.__proto__]).toEqual([undefined, undefined]);
    });
  });

  it("does what an array does, holes included", () => {
    const index = fc.integer({ min: -2, max: 7 });
    const calls: ((list: unknown[], a: number, b: number) => unknown)[] = [
      (list, a, b) => (list[Math.abs(a)] = b || undefined),
      (list, a) => delete list[a],
      (list, a) => (list.length = Math.abs(a)),
      (list, a) => list.push(a, { a }),
      (list) => list.pop(),
      (list) => list.shift(),
      (list, a) => list.unshift({ a }),
      (list, a, b) => list.splice(a, b, b),
      (list, a) => list.splice(a),
      (list) => list.reverse().length,
      (list) => list.sort().length,
      (list, a, b) => list.fill(0, a, b).length,
      (list, a, b) => list.copyWithin(a, b).length,
      (list, a) => [list.indexOf(a), list.includes(undefined), list.findIndex((item) => !item)],
      (list) => [list.filter(() => true), Object.keys(list)],
    ];
    const actions = fc.array(
      fc.array(fc.tuple(fc.nat(calls.length - 1), index, index), { maxLength: 4 }),
      { maxLength: 5 },
    );
    fc.assert(
      fc.property(actions, (actions) => {
        const plain = [3, 1, 2];
        const { store, run } = createRunner({ list: plain });
        const history = createHistory(store);
        for (const steps of actions) {
          run(({ list }) => {
            for (const [call, a, b] of steps)
              expect(JSON.stringify(calls[call]!(list, a, b))).toBe(
                JSON.stringify(calls[call]!(plain, a, b)),
              );
          });
          expect(store.snapshot().list).toStrictEqual(plain);
          expect(Object.entries(settled(store).state.list)).toEqual(Object.entries(plain));
        }
        while (history.canUndo()) history.undo();
        expect(store.snapshot().list).toStrictEqual([3, 1, 2]);
        while (history.canRedo()) history.redo();
        expect(store.snapshot().list).toStrictEqual(plain);
      }),
      seeded,
    );
  });

  it("counts a splice that removes nothing as an assignment", () => {
    const { store, run } = createRunner([1, 2]);
    run((list) => list.splice(9, 1));
    expect(store.snapshot()).toEqual([1, 2]);
  });
});

it("takes the objects of another realm as data", () => {
  const foreign = runInNewContext(
    "({ o: { list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]), set: new Set() } })",
  );
  const { store, run } = createRunner(foreign);
  run(({ o }) => (o.list[0].n++, o.map.get(1).n++, o.set.add(1)));
  expect(store.snapshot()).toStrictEqual({
    o: { list: [{ n: 2 }], map: new Map([[1, { n: 2 }]]), set: new Set([1]) },
  });
  expect([foreign.o.list[0].n, foreign.o.set.size]).toEqual([1, 0]);
});

it("replaces a getter, and undo brings it back", () => {
  const { store, run } = createRunner<{ name: string; size?: number }>({
    name: "ab",
    get size() {
      return this.name.length;
    },
  });
  const history = createHistory(store);
  run((state) => ((state.name = "z"), delete state.size, (state.size = 9)));
  expect({ ...settled(store).state }).toEqual({ name: "z", size: 9 });
  history.undo();
  run((state) => (state.name += state.size));
  expect({ ...settled(store).state }).toEqual({ name: "ab2", size: 3 });
  expect(store.snapshot()).toEqual({ name: "ab2", size: 3 });
});

describe("patches", () => {
  function applyPatch(state: unknown, { op, path, value }: Patch): unknown {
    if (!path.length) return value;
    const parent: object = path
      .slice(0, -1)
      .reduce(
        (at, key) => (at instanceof Map ? at.get(key) : at[key]),
        state as never as Record<PropertyKey, never>,
      );
    const key = path.at(-1)!;
    if (parent instanceof Set) parent[op === "add" ? "add" : "delete"](value);
    else if (parent instanceof Map) parent[op === "remove" ? "delete" : "set"](key, value);
    else if (op !== "remove") Reflect.set(parent, key, value);
    else if (Array.isArray(parent)) parent.length = key as number;
    else Reflect.deleteProperty(parent, key);
    return state;
  }

  it("keep a replica equal to the state, where objects stand in two places too", () => {
    fc.assert(
      fc.property(mutations, (actions) => {
        const { store, run } = createRunner(createModel());
        const history = createHistory(store);
        let replica: unknown = store.snapshot();
        store.subscribe((_, patches) => (replica = patches.reduce(applyPatch, replica)));
        const steps = actions.map((steps) => () => run((state) => apply(state, steps)));
        for (const step of [...steps, ...steps.map(() => history.undo)]) {
          step();
          expect(replica).toEqual(store.snapshot());
        }
      }),
      seeded,
    );
  });

  it("are small again once an object has one place", () => {
    const { store, run } = createRunner({
      rows: [{ n: 0 }, { n: 1 }],
      chosen: null as object | null,
    });
    let last: Patch[] = [];
    store.subscribe((_, patches) => (last = patches));
    run((state) => (state.chosen = state.rows[1]!));
    run((state) => ((state.chosen = null), (state.rows = state.rows.filter(Boolean))));
    run((state) => (state.rows.shift(), state.rows[0]!.n++));
    expect(last).toEqual([
      { op: "replace", path: ["rows", 1, "n"], value: 2 },
      { op: "replace", path: ["rows", 0], value: { n: 2 } },
      { op: "remove", path: ["rows", 1] },
    ]);
  });

  it("and beforeWrite's changes name each index that a splice changes", () => {
    const { store, run } = createRunner({ list: [1, 2, 3] });
    let heard: readonly Change[] = [];
    store.subscribe({ beforeWrite: (_, changes) => (heard = changes) });
    run(({ list }) => list.unshift(1));
    const at = { target: store.state.list, isPlaced: true };
    expect(heard).toEqual([
      { ...at, op: "replace", path: ["list", 1], value: 1, previous: 2 },
      { ...at, op: "replace", path: ["list", 2], value: 2, previous: 3 },
      { ...at, op: "add", path: ["list", 3], value: 3, previous: undefined },
    ]);
  });
});
