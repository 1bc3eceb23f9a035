// Solid's `snapshot` gives the very object that a proxy was made from, for each unchanged part.
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createHistory, createMutantStore, current, fromReducer, replaceWith } from "@x/mutant";
import { createLens, createSignalRef, createStoreRef } from "@x/ref";
import { createStore, snapshot } from "solid-js";
import { describe, expect, it } from "vitest";
import { settled } from "#testing";

const createRows = () => ({ rows: [{ id: 1, text: "old", tags: [] }], box: null });

function createMutant() {
  const store = createMutantStore((d, { change }) => change?.(d), createRows());
  const mutate = (change) => settled(store.dispatch({ type: "change", change }));
  return { store, state: store.state, mutate };
}

describe("Solid's snapshot of a mutant store", () => {
  it.each([
    ["a key", (d) => void (d.rows[0].text = "new")],
    ["an array", (d) => void d.rows[0].tags.push("a")],
    ["a deletion", (d) => void delete d.rows[0].text],
    ["a row in a new object", (d) => void ((d.box = { in: [d.rows[0]] }).in[0].text = "new")],
  ])("has a write that nobody has read: %s", (_, change) => {
    const { store, state, mutate } = createMutant();
    mutate(change);
    expect(store.snapshot()).not.toEqual(createRows());
    expect(snapshot(state)).toEqual(store.snapshot());
  });
});

describe("a part of such a snapshot stays the data that it was", () => {
  function createEdited() {
    const mutant = createMutant();
    const [whole, saved] = [snapshot(mutant.state), snapshot(mutant.state.rows[0])];
    mutant.mutate((d) => {
      d.rows[0].text = "new";
      d.rows[0].tags.push("a");
    });
    return { ...mutant, whole, saved };
  }
  const [old] = createRows().rows;

  it("for current, unwrap and other stores, at any depth", () => {
    const { saved } = createEdited();
    const copiers = [
      current,
      unwrap,
      (value) => unwrap(createFluentStore(value)[0]),
      (value) => createStoreRef(value).unwrap(),
      (value) => createMutantStore(() => {}, value).snapshot(),
    ];
    for (const copy of copiers)
      expect([copy(saved), copy({ in: [saved] })]).toEqual([old, { in: [old] }]);
  });

  it.each([
    ["assigned", ({ saved }, d) => void (d.rows[0] = saved)],
    ["spliced in", ({ saved }, d) => void d.rows.splice(0, 1, saved)],
    ["inside a new array", ({ saved }, d) => void (d.rows = [saved])],
    ["spread", ({ saved }, d) => void Object.assign(d.rows[0], saved)],
    ["returned", ({ whole }) => whole],
    ["given to replaceWith", ({ whole }) => replaceWith(whole)],
  ])("when it is %s", (_, restore) => {
    const edited = createEdited();
    edited.mutate((d) => restore(edited, d));
    expect([edited.store.snapshot(), snapshot(edited.state)]).toEqual([createRows(), createRows()]);
  });

  it("when a mutator puts it in and changes it", () => {
    const { store, mutate, saved } = createEdited();
    mutate((d) => {
      d.rows.push({ ...saved, id: 2 });
      d.rows[1].tags.push("b");
      expect(current(d.rows).map((row) => row.tags)).toEqual([["a"], ["b"]]);
    });
    expect(store.snapshot().rows.map((row) => row.tags)).toEqual([["a"], ["b"]]);
    expect([saved, current(saved)]).toEqual([old, old]);
  });

  it("as a Redux reducer's payload, and in a lens's mutate", () => {
    const { saved } = createEdited();
    const store = createMutantStore(fromReducer((state = [], { row }) => (row ? [row] : state)));
    store.dispatch({ type: "put", row: saved });
    const ref = createSignalRef({ row: saved });
    createLens(ref, "row").mutate((row) => void row.id++);
    expect([store.snapshot(), ref().row]).toEqual([[old], { ...old, id: 2 }]);
  });

  it("while undo brings back the row itself", () => {
    const { store, state, mutate } = createEdited();
    const [history, row] = [createHistory(store), state.rows[0]];
    mutate((d) => void d.rows.pop());
    history.undo();
    expect(settled(state).rows[0]).toBe(row);
  });
});

describe("once a store made from a snapshot was the first to read a row", () => {
  it("a wrapper of a plain store still writes to it", () => {
    const [state, setState] = createStore({ rows: [{ n: 0 }] });
    createStore(snapshot(state).rows[0]);
    wrapFluentStore(state, setState)[1].rows[0].n(1);
    expect(settled(state).rows[0].n).toBe(1);
  });

  it("current sees a write to it before the flush", () => {
    const [state, write] = createFluentStore({ rows: [{ n: 0 }] });
    createStore(snapshot(state).rows[0]);
    current(state);
    write.rows[0].n(1);
    write.$batch(() => expect(current(state).rows[0].n).toBe(1));
  });
});
