// What Solid's own functions put in a store is not copied, and on the server has no proxy to give it away.
import { describe, expect, it } from "vitest";
import { createStore, produce, reconcile, settled } from "#testing";
import { isServer } from "@x/core";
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
    expect(unwrap(read)).toEqual({ rows: [{ id: 0 }, { id: 1 }], selected: { id: 1 } });
  });
});

it("a merge into the selected row reaches it, and calls no getter", () => {
  let calls = 0;
  const stats = {
    get total() {
      return ++calls;
    },
  };
  const [read, write] = wrapFluentStore(...createStore({ ...createState(), stats }));
  write.rows.push({ id: 0 });
  write.selected(settled(read).rows[0]);
  write.selected({ note: "seen" });
  expect([unwrap(settled(read).rows), calls]).toEqual([[{ id: 0, note: "seen" }], 0]);
});

it("a constant that a plain store holds is still copied when it is written", () => {
  const DEFAULTS = { name: "" };
  const [, write] = wrapFluentStore(...createStore({ saved: DEFAULTS, draft: null }));
  write.draft(DEFAULTS);
  write.draft.name("Ada");
  expect(DEFAULTS.name).toBe("");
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

  it("can be written by a draft in a browser, and on the server stays whole", () => {
    const ref = create();
    const change = () =>
      ref.mutate((state) => void (state.rows[0]!.tags.push("b"), (state.isSaved = false)));
    if (isServer) expect(change).toThrow("without reconcile");
    else change();
    expect(ref.unwrap()).toEqual(
      isServer
        ? { rows: [{ id: 0, tags: ["a"] }] }
        : { rows: [{ id: 0, tags: ["a", "b"] }], isSaved: false },
    );
  });

  it("can be written where a filter finds it by identity", () => {
    const ref = create();
    const [row] = ref().rows;
    ref("rows", (other) => other === row, "id", 1);
    expect(ref.unwrap().rows).toEqual([{ id: 1, tags: ["a"] }]);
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

it.runIf(isServer)("a constant that holds a frozen part is not given its copy", () => {
  const CONFIG = { theme: Object.freeze({ color: "red", size: 1 }) };
  const [read, write] = wrapFluentStore(...createStore({ config: CONFIG }));
  write.config.theme.$in(["color", "size"], "none");
  expect([read.config.theme, CONFIG.theme]).toEqual([
    { color: "none", size: "none" },
    { color: "red", size: 1 },
  ]);
});
