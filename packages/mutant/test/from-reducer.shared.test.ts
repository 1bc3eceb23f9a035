import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { deepFreeze, seeded, settled } from "#testing";
import { combineMutators, createHistory, createMutantStore, current, fromReducer } from "@x/mutant";
import type { Patch, UnknownAction } from "@x/mutant";

/** A store with one slice, whose actions carry the reducer to run. */
function setup<State>(initial: State) {
  type Reduce = (state: State, payload: never) => State;
  const slice = fromReducer((state: State = initial, { reduce, payload }: UnknownAction) =>
    reduce ? (reduce as Reduce)(state, payload as never) : state,
  );
  const store = createMutantStore(combineMutators({ slice }));
  const reduce = (reduce: Reduce, payload?: unknown) =>
    store.dispatch({ type: "reduce", reduce, payload });
  return { store, reduce, state: () => settled(store).state.slice };
}

type Row = { id?: number; text: string; tags?: string[] };
const rows: Row[] = [1, 2, 3].map((id) => ({ id, text: "", tags: [] }));

it("gives the reducer the current state, and writes nothing if that comes back", () => {
  const { store, reduce } = setup({ rows });
  const [reducer, listener] = [vi.fn((state) => state), vi.fn()];
  store.subscribe(listener);
  const action = reduce(reducer);
  expect(reducer.mock.calls[0]![0]).toBe(current(store.state).slice);
  expect(listener).toHaveBeenCalledWith(action, []);
});

it("writes only what differs", () => {
  const { store, reduce } = setup({ rows, n: 0 });
  const patches: Patch[] = [];
  store.subscribe((_, more) => patches.push(...more));
  reduce((state) => ({ ...state, rows: state.rows.with(1, { ...rows[1]!, text: "b" }) }));
  expect(patches).toEqual([{ op: "replace", path: ["slice", "rows", 1, "text"], value: "b" }]);
});

describe("rows stay the same objects", () => {
  it.each<[string, (list: Row[]) => Row[], number[]]>([
    ["moved", (list) => list.toReversed(), [2, 1, 0]],
    ["edited and moved", (list) => list.map((row) => ({ ...row, text: "x" })).reverse(), [2, 1, 0]],
    ["fetched again", () => [{ id: 4, text: "" }, ...structuredClone(rows)], [-1, 0, 1, 2]],
    ["removed", (list) => list.slice(1), [1, 2]],
    ["replaced by another id", (list) => list.with(0, { id: 9, text: "" }), [-1, 1, 2]],
    ["beside an edited copy", (list) => [{ ...list[0]!, text: "x" }, ...list], [-1, 0, 1, 2]],
  ])("when %s", (_, change, origins) => {
    const { reduce, state } = setup(rows);
    const before = [...state()];
    reduce(change);
    expect(state()).toEqual(change(rows));
    expect(state().map((row) => before.indexOf(row))).toEqual(origins);
  });

  it("with no id, by identity and then by index", () => {
    const { reduce, state } = setup<Row[]>([{ text: "a" }, { text: "b" }, { text: "c" }]);
    const before = [...state()];
    reduce((list) => [list[2]!, { text: "B" }, list[0]!]);
    expect(state().map((row) => before.indexOf(row))).toEqual([2, 1, 0]);
  });

  it("from one list to another, and in a Map", () => {
    const { reduce, state } = setup({ a: rows, b: [] as Row[], map: new Map([[1, { n: 0 }]]) });
    const [row, entry] = [state().a[0], state().map.get(1)];
    reduce(({ a }) => ({ a: a.slice(1), b: [a[0]!], map: new Map([[1, { n: 1 }]]) }));
    expect([state().b[0] === row, state().map.get(1) === entry, entry!.n]).toEqual([true, true, 1]);
  });
});

describe("a selected row", () => {
  function select() {
    const made = setup({ rows, selected: null as Row | null });
    made.reduce((state) => ({ ...state, selected: state.rows[0]! }));
    return { ...made, row: made.state().rows[0] };
  }

  it("is identical to its row for the next reducer", () => {
    const { reduce, state } = select();
    reduce(({ rows, selected }) => ({ rows: rows.filter((row) => row !== selected), selected }));
    expect(state().rows).toEqual(rows.slice(1));
  });

  it("is left as it was when the row is edited", () => {
    const { reduce, state, row } = select();
    reduce((state) => ({ ...state, rows: state.rows.map((row) => ({ ...row, text: "x" })) }));
    expect([state().selected!.text, state().rows[0] === row, row!.text]).toEqual(["", true, "x"]);
  });

  it("is edited alone", () => {
    const { reduce, state, row } = select();
    reduce((state) => ({ ...state, selected: { ...state.selected!, text: "x" } }));
    expect([state().selected!.text, state().rows[0] === row, row!.text]).toEqual(["x", true, ""]);
  });
});

describe("the payload", () => {
  it("is the state's own row where it was the store's", () => {
    const { reduce, state } = setup(rows);
    const row = state()[0]!;
    reduce((list, { rows }: { rows: Row[] }) => list.filter((it) => it !== rows[0]), {
      rows: [row],
    });
    expect([state().length, Object.isFrozen(row)]).toEqual([2, false]);
  });

  it("stays the caller's, even if the reducer freezes it", () => {
    const { reduce, state } = setup<Row[]>([]);
    const row = { text: "a" };
    reduce((list, row) => deepFreeze([...list, row]), row);
    expect([state(), Object.isFrozen(row)]).toEqual([[row], false]);
  });

  it("is copied where it is another slice's row", () => {
    const source = (state: Row[] = rows, { type }: UnknownAction) =>
      type === "edit" ? void (state[0]!.text = "x") : state;
    const keeper = fromReducer((state: unknown = null, { payload }) => payload ?? state);
    const store = createMutantStore(combineMutators({ source, keeper }), { keeper: {} });
    store.dispatch([{ type: "keep", payload: { row: store.state.source[0] } }, { type: "edit" }]);
    expect(store.snapshot().keeper).toEqual({ row: rows[0] });
  });
});

describe.each([[null], [0], [[1]], [{ other: 1 }], [new Set([1])]])("a result of %o", (result) => {
  it("is the slice", () => {
    const { store, reduce } = setup<unknown>({ n: 0 });
    reduce(() => result);
    expect(store.snapshot()).toStrictEqual({ slice: result });
  });

  it("is the root, also where it was a part of it", () => {
    const store = createMutantStore(
      fromReducer((state: unknown = { result }, { type }) =>
        type === "descend" ? (state as { result: unknown }).result : state,
      ),
    );
    store.dispatch({ type: "descend" });
    expect(store.snapshot()).toStrictEqual(result);
  });
});

it("leaves getters to compute", () => {
  const slice = fromReducer((state: { n: number; twice: number } | undefined, { type }) =>
    type === "add" ? { ...state!, n: state!.n + 1, twice: -1 } : state!,
  );
  const store = createMutantStore(slice, {
    n: 1,
    get twice() {
      return this.n * 2;
    },
  });
  store.dispatch({ type: "add" });
  expect(store.snapshot()).toEqual({ n: 2, twice: 4 });
});

it("keeps the order of an object's keys, and takes that of a Map's", () => {
  const { store, reduce } = setup<{ record: object; map: Map<string, number> }>({
    record: { a: 1, b: 2 },
    map: new Map(Object.entries({ a: 1, b: 2 })),
  });
  reduce(() => ({ record: { b: 3, a: 1 }, map: new Map(Object.entries({ b: 3, a: 1 })) }));
  const { record, map } = store.snapshot().slice;
  expect([...Object.keys(record), ...map.keys()].join("")).toBe("abba");
});

it("sees what a wrapping mutator has written", () => {
  const reverse = fromReducer((list: Row[] = rows) => list.toReversed());
  const store = createMutantStore((list, action) => {
    if (action.type !== "reverse") return;
    list[0]!.text = "first";
    return reverse(list, action);
  }, rows);
  const first = store.state[0];
  store.dispatch({ type: "reverse" });
  expect([settled(store).state[2] === first, first!.text]).toEqual([true, "first"]);
});

it("takes a very long list", () => {
  const { reduce, state } = setup([0]);
  reduce(() => Array.from({ length: 200_000 }, (_, index) => -index));
  expect([state().length, state().at(-1)]).toEqual([200_000, -199_999]);
});

it.each<[() => unknown, RegExp]>([
  [() => undefined, /returned undefined for "reduce"/],
  [async () => {}, /returned a promise/],
  [() => JSON.parse('{"n":1,"deep":{"__proto__":{"admin":true}}}'), /__proto__/],
])("refuses %s, and the state stays whole", (reducer, message) => {
  const { store, reduce } = setup<unknown>({ n: 0 });
  expect(() => reduce(reducer)).toThrow(message);
  expect(store.snapshot()).toEqual({ slice: { n: 0 } });
});

it("names a slice that is passed whole", () => {
  expect(() => fromReducer({} as never)).toThrow(/pass its \.reducer/);
});

it("gives the states that Redux would, and undo walks back through them", () => {
  type State = {
    rows: Row[];
    selected: Row | null;
    byKey: Record<string, Row>;
    map: Map<number, Row>;
    set: Set<number>;
    past: State[];
  };
  const blank = (n: number): Row => ({ id: n % 3 ? n : undefined, text: "", tags: [] });
  const pick = (state: State, n: number) => state.rows[n] ?? state.selected ?? blank(n);
  const edit = (row: Row, n: number): Row =>
    n % 2 ? { ...row, text: row.text + n } : { ...row, tags: [...row.tags!, `${n}`] };
  const changes: ((state: State, n: number) => Partial<State>)[] = [
    (state, n) => ({ rows: state.rows.toSpliced(n, 0, blank(n)) }),
    (state, n) => ({ rows: [...state.rows, pick(state, n)] }),
    (state, n) => ({ rows: state.rows.toSpliced(n, 1) }),
    (state) => ({ rows: state.rows.toReversed() }),
    (state, n) => ({ rows: state.rows.map((row, at) => (at === n ? edit(row, n) : row)) }),
    (state, n) => ({ rows: state.rows.map((row) => edit(row, n)).reverse() }),
    (state, n) => ({ rows: state.rows.map((row) => ({ ...row, tags: pick(state, n).tags })) }),
    (state, n) => ({ selected: pick(state, n) }),
    (state, n) => ({ selected: state.selected && edit(state.selected, n) }),
    (state, n) => ({ byKey: { ...state.byKey, [n]: pick(state, n) } }),
    (state, n) => ({ byKey: { [n]: edit(state.byKey[n] ?? blank(n), n) } }),
    (state, n) => ({ map: new Map([[n, pick(state, n)], ...state.map]) }),
    (state, n) => ({ map: new Map([...state.map].map(([key, row]) => [key, edit(row, n)])) }),
    (state, n) => ({ set: new Set([n, ...state.set].slice(0, 3)) }),
    (state) => ({ past: [state] }),
    (state) => state.past[0] ?? {},
  ];
  const initial: State = {
    rows,
    selected: null,
    byKey: {},
    map: new Map(),
    set: new Set(),
    past: [],
  };
  const steps = fc.array(fc.tuple(fc.nat(changes.length - 1), fc.nat(3)), { maxLength: 3 });
  const inOrder = (state: State) => [state, [...state.map.keys()], [...state.set]];

  fc.assert(
    fc.property(fc.array(steps, { maxLength: 12, size: "max" }), (actions) => {
      const { store, reduce, state } = setup(initial);
      const history = createHistory(store);
      let expected = initial;
      for (const action of actions) {
        const reducer = (state: State) =>
          action.reduce((next, [kind, n]) => ({ ...next, ...changes[kind]!(next, n) }), state);
        reduce(reducer);
        expected = reducer(expected);
        expect(inOrder(current(store.state).slice)).toEqual(inOrder(expected));
      }
      expect(state()).toEqual(expected);
      while (history.canUndo()) history.undo();
      expect(store.snapshot().slice).toEqual(initial);
    }),
    seeded,
  );
});
