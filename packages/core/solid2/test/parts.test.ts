// Objects that come to a store through Solid's own functions.
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createMutantStore, current } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createStoreRef } from "@x/ref";
import {
  action,
  createComponent,
  createOptimisticStore,
  createProjection,
  createStore,
  reconcile,
} from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, nextTask, observe, settled } from "#testing";

describe("a row that is read through a projection and written to the state", () => {
  const createRows = () => ({ rows: [{ id: 1, n: 0 }], selected: null });
  const project = (state) => inRoot(() => createProjection(() => state.rows.slice(), []));

  it("is that row for a mutator", () => {
    const store = createMutantStore((d, { change }) => void change?.(d), createRows());
    const [row] = project(store.state);
    store.dispatch({ type: "select", change: (d) => (d.selected = d.rows[d.rows.indexOf(row)]) });
    store.dispatch({ type: "edit", change: (d) => ((d.selected = row), (d.selected.n = 7)) });
    expect(settled(store.state).rows[0].n).toBe(7);
  });

  it.each([
    ["a fluent writer", () => createFluentStore(createRows())],
    ["a store ref", () => wrapFluentStore(...createStoreRef(createRows()).raw)],
  ])("is that row for %s", (_, create) => {
    const [state, write] = create();
    const seen = observe(() => current(state).selected?.n);
    write.selected(project(state)[0]);
    write.selected.n(7);
    expect([seen.value, state.selected === state.rows[0]]).toEqual([7, true]);
  });

  it("is a copy if it shows an optimistic change", async () => {
    const [state, write] = createFluentStore(createRows());
    const [view, guess] = inRoot(() => createOptimisticStore(() => state.rows, []));
    await action(function* () {
      guess((rows) => void (rows[0].n = 5));
      yield nextTask();
      expect(view[0].n).toBe(5);
      write.selected(view[0]);
    })();
    expect(settled(unwrap(state))).toEqual({ rows: [{ id: 1, n: 0 }], selected: { id: 1, n: 5 } });
  });
});

it.each([
  ["mutate", (ref) => ref.mutate((d) => void d.rows.push({ id: 1, n: 0 }))],
  ["a path", (ref) => ref("rows", 0, { id: 1, n: 0 })],
  ["push", (ref) => wrapFluentStore(...ref.raw)[1].rows.push({ id: 1, n: 0 })],
])("reconcile with the same data twice undoes an edit of a row that came by %s", (_, add) => {
  const ref = createStoreRef({ rows: [] });
  const seen = observe(() => ref().rows[0]?.n);
  const fetched = { rows: [{ id: 1, n: 1 }] };
  const steps = [
    add,
    () => ref(reconcile(fetched)),
    () => ref("rows", 0, "n", 5),
    () => ref(reconcile(fetched)),
  ];
  expect(steps.map((step) => (step(ref), seen.value))).toEqual([0, 1, 5, 1]);
});

it("an object that is set in a wrapped store's Map is reactive", () => {
  const [state, write] = wrapFluentStore(...createStore({ byId: null }));
  write.byId(new Map());
  settled(write.byId.set(1, { n: 0 }));
  const seen = observe(() => state.byId.get(1).n);
  write.byId.$in([1]).n(1);
  expect(seen.value).toBe(1);
});

it("making and reading a store in a component draws no warning from Solid", () => {
  const warn = vi.spyOn(console, "warn");
  const Stores = () => {
    createMutantStore(() => {}, { n: 0 });
    createReducer(() => ({}), { n: 0 });
    current(createFluentStore({ n: 0 })[0]);
    createStoreRef({ n: 0 }).unwrap();
  };
  inRoot(() => createComponent(Stores, {}));
  expect(warn).not.toHaveBeenCalled();
});
