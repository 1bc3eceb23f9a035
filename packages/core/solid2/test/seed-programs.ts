import { createFluentStore } from "@x/fluent";
import { createMutantStore, current } from "@x/mutant";
import { createProjection, createStore, snapshot } from "solid-js";
import { expect, it } from "vitest";
import { inRoot, observe, settled } from "#testing";

const createRows = () => ({
  title: "",
  rows: [0, 1, 2].map((id) => ({ id, tags: { n: 0 } })),
  byId: new Map([[7, { tags: { n: 0 } }]]),
  selected: null,
});

function createMutant() {
  const store = createMutantStore((d, { change }) => void change?.(d), createRows());
  return [store.state, (change) => store.dispatch({ type: "change", change })];
}

/** Programs that hand us a proxy which Solid made by itself. */
export function testSeeds() {
  it("a mutator knows a row that was only ever read through Solid", () => {
    const [state, mutate] = createMutant();
    const row = state.rows[1];
    mutate((d) => (d.rows[1].tags.n = 1));
    expect(current(row)).toEqual({ id: 1, tags: { n: 1 } });
    mutate((d) => {
      d.title = `${d.rows.indexOf(row)}`;
      d.selected = row.tags;
    });
    expect(settled(state).title).toBe("1");
    expect(state.selected).toBe(row.tags);
  });

  it("a writer knows such a row too, and copies another store's", () => {
    const [[read, write], [other]] = [0, 1].map(() => createFluentStore(createRows()));
    write.selected(read.rows[1]);
    write.rows.push(other.rows[2]);
    expect(settled(read).selected).toBe(read.rows[1]);
    expect(read.rows[3]).toEqual(other.rows[2]);
    expect(read.rows[3]).not.toBe(other.rows[2]);
  });

  it("a projection's proxy for one of our seeds is not taken for our row", () => {
    const [state, mutate] = createMutant();
    const view = inRoot(() => createProjection(() => snapshot(state.rows), []));
    const row = settled(view)[0];
    mutate((d) => (d.selected = row));
    expect(settled(state).selected).toEqual(state.rows[0]);
    expect(state.selected).not.toBe(state.rows[0]);
  });

  it("a write shows in a part that a store made from a snapshot read first", () => {
    const [state, mutate] = createMutant();
    const [read, write] = createFluentStore(createRows());
    const seen = [state, read].map((store) => {
      const [local] = createStore({
        rows: snapshot(store.rows),
        entry: snapshot(store.byId.get(7)),
      });
      expect([local.rows[1].tags.n, local.entry.tags.n]).toEqual([0, 0]);
      return observe(() => [store.rows[1].tags.n, store.byId.get(7).tags.n]);
    });
    mutate((d) => void (d.rows[1].tags.n++, d.byId.get(7).tags.n++));
    write.$batch(() => {
      for (const n of [write.rows[1].tags.n, write.byId.$in([7]).tags.n]) {
        n(0.5);
        n((previous) => previous * 2);
      }
    });
    for (const reader of seen) expect(settled(reader).value).toEqual([1, 1]);
  });

  it("and in a store with no Map, also through the Map that the same batch gives it", () => {
    const [read, write] = createFluentStore({ rows: [{ tags: { n: 0 } }, { tags: { n: 0 } }] });
    const [local] = createStore({ rows: snapshot(read.rows) });
    expect(local.rows.map((row) => row.tags.n)).toEqual([0, 0]);
    const held = read.rows[1];
    const reader = observe(() => read.rows.map((row) => row.tags.n));
    write.$batch(() => {
      write.rows[0].tags.n(1);
      write.byId(new Map([[7, held]]));
      write.byId.$in([7]).tags.n(2);
      write.rows[0].tags.n((previous) => previous * 3);
    });
    expect(settled(reader).value).toEqual([3, 2]);
  });
}
