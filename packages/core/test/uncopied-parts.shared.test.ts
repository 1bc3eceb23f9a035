// What Solid's own functions put in a store is not copied, and on the server has no proxy to give it away.
import { describe, expect, it } from "vitest";
import { createStore, produce, reconcile, settled } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createReducer } from "@x/reducer";
import { createStoreRef, current, wrapStoreRef } from "@x/ref";

type Row = { id: number; note?: string };
type State = { rows: Row[]; selected: Row | null };

const createState = (...ids: number[]): State => ({
  rows: ids.map((id) => ({ id })),
  selected: null,
});
const addRow = (id: number) => produce((state: State) => void state.rows.push({ id }));

describe("selecting one row after another overwrites neither,", () => {
  const stores = {
    "in a fluent store that `produce` added to": () => {
      const [read, write] = createFluentStore(createState(0));
      write(addRow(1));
      return [read, write];
    },
    "in a wrapped store ref that `produce` added to": () => {
      const ref = createStoreRef(createState(0));
      const pair = wrapFluentStore(ref(), ref.update);
      ref(addRow(1));
      return pair;
    },
    "in a plain store": () => wrapFluentStore(...createStore(createState(0, 1))),
    "in a plain store that the wrapper added to": () => {
      const [read, write] = wrapFluentStore(...createStore(createState(1)));
      write.rows.unshift({ id: 0 });
      return [read, write];
    },
    "in a plain store that another writer added to later": () => {
      const [state, set] = createStore(createState());
      const [read, write] = wrapFluentStore(state, set);
      write.rows.push({ id: 0 });
      wrapStoreRef(state, set)(addRow(1));
      return [read, write];
    },
  };

  it.each(Object.entries(stores))("%s", (_, create) => {
    const [read, write] = create();
    write.selected(settled(read).rows[0]);
    write.selected(read.rows[1]);
    write.selected.note("seen");
    const selected = { id: 1, note: "seen" };
    expect(unwrap(read)).toEqual({ rows: [{ id: 0 }, selected], selected });
  });
});

it("a filter keeps the rows of a plain store", () => {
  const ref = wrapStoreRef(...createStore(createState(0, 1)));
  const row = ref().rows[1];
  ref("rows", (rows) => rows.filter(({ id }) => id));
  expect(settled(ref)().rows[0]).toBe(row);
});

it("a row is found after more updaters than the server lists", () => {
  const [read, write] = createFluentStore({
    groups: Array.from({ length: 150 }, () => ({ rows: [] as Row[] })),
    selected: null as Row | null,
  });
  write.groups.$all().rows(produce((rows: Row[]) => void rows.push({ id: 1 })));
  write.selected(settled(read).groups[0]!.rows[0]!);
  expect(settled(read).selected).toBe(read.groups[0]!.rows[0]);
});

it("a getter is not called to find a row", () => {
  let calls = 0;
  const [state, set] = createStore({
    ...createState(0),
    stats: {
      get total() {
        return ++calls;
      },
    },
  });
  const [, write] = wrapFluentStore(state, set);
  write.rows.push({ id: 1 });
  expect(calls).toBe(0);
});

describe("frozen data that `reconcile` put in", () => {
  function create() {
    const ref = createStoreRef({ rows: [{ id: 0, tags: ["a"] }] });
    const before = current(ref());
    ref("rows", []);
    ref(reconcile(before));
    return settled(ref);
  }

  it("can be written by a path", () => {
    const ref = create();
    ref("rows", 0, "tags", 0, "b");
    ref("rows", 0, { id: 1 });
    expect(current(ref())).toEqual({ rows: [{ id: 1, tags: ["b"] }] });
  });

  it("can be written by a draft", () => {
    const ref = create();
    ref.mutate(({ rows }) => void (rows[0]!.tags.push("b"), rows.unshift({ id: 1, tags: [] })));
    expect(current(ref()).rows).toEqual([
      { id: 1, tags: [] },
      { id: 0, tags: ["a", "b"] },
    ]);
  });

  it("can be written by an array's method", () => {
    const ref = create();
    const [read, write] = wrapFluentStore(ref(), ref.update);
    write.rows[0]!.tags.push("b");
    expect(unwrap(read).rows).toEqual([{ id: 0, tags: ["a", "b"] }]);
  });
});

it("a frozen row that `produce` put in can be written", () => {
  const BLANK = Object.freeze({ id: 0, tags: Object.freeze(["a"]) });
  const [state, dispatch] = createReducer(
    (set) => ({
      add: () => set(produce((draft) => void draft.rows.push(BLANK))),
      tag: () => set("rows", 0, "tags", 1, "b"),
    }),
    { rows: [] },
  );
  dispatch("add");
  dispatch("tag");
  expect(current(settled(state))).toEqual({ rows: [{ id: 0, tags: ["a", "b"] }] });
});
