import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded, settle, settled } from "#testing";
import { createHistory } from "@x/mutant";
import type { Patch } from "@x/mutant";
import { apply, createModel, mutation, mutations, shapeOf } from "./mutations.ts";
import type { Model } from "./mutations.ts";
import { createRunner, fail } from "./run.ts";

function expectSame(actual: Model, expected: Model) {
  expect(actual).toEqual(expected);
  expect(shapeOf(actual)).toEqual(shapeOf(expected));
}

it("a mutator does what it would do to plain data", () => {
  fc.assert(
    fc.property(mutations, fc.boolean(), (actions, flushes) => {
      const plain = createModel();
      const { store, run } = createRunner(plain);
      for (const steps of actions) {
        run((state) => apply(state, steps));
        apply(plain, steps);
        if (flushes) settle();
        expectSame(store.snapshot(), plain);
      }
      expectSame(settled(store).state, plain);
    }),
    seeded,
  );
});

it("a mutator that throws at any point leaves the state as it was", () => {
  fc.assert(
    fc.property(mutation, mutation, (first, second) => {
      const { store, run } = createRunner(createModel());
      run((state) => apply(state, first));
      const before = store.snapshot();
      const rows = store.dispatch((_, state) => state.rows.length);
      expect(() => run((state) => (apply(state, second), fail()))).toThrow("failed");
      expectSame(settled(store).state, before);
      expect(Object.keys(store.state.record)).toEqual(Object.keys(before.record));
      expect(store.state.rows).toHaveLength(rows);
    }),
    seeded,
  );
});

function replay(state: unknown, { op, path, value }: Patch): unknown {
  if (!path.length) return value;
  const child = (parent: never, key: PropertyKey) =>
    ((parent as object) instanceof Map
      ? Map.prototype.get.call(parent, key)
      : parent[key]) as never;
  const parent: object = path.slice(0, -1).reduce(child, state as never);
  const key = path.at(-1)!;
  if (parent instanceof Set) parent[op === "add" ? "add" : "delete"](value);
  else if (parent instanceof Map) parent[op === "remove" ? "delete" : "set"](key, value);
  else if (Array.isArray(parent))
    parent.splice(key as number, op === "add" ? 0 : 1, ...(op === "remove" ? [] : [value]));
  else if (op === "remove") Reflect.deleteProperty(parent, key);
  else Reflect.set(parent, key, value);
  return state;
}

it("patches replayed on a snapshot give the next snapshot", () => {
  fc.assert(
    fc.property(mutations, (actions) => {
      const { store, run } = createRunner(createModel());
      const history = createHistory(store);
      let previous = store.snapshot();
      let checked = 0;
      store.subscribe((_, patches) => {
        expect(patches.reduce(replay, previous)).toEqual(store.snapshot());
        previous = store.snapshot();
        checked++;
      });
      for (const steps of actions) run((state) => apply(state, steps));
      expect(checked).toBe(actions.length);
      while (history.canUndo()) history.undo();
    }),
    seeded,
  );
});

it("undo and redo pass through exactly the recorded snapshots", () => {
  fc.assert(
    fc.property(fc.array(fc.array(mutation, { maxLength: 3 }), { maxLength: 6 }), (dispatches) => {
      const { store, action } = createRunner(createModel());
      const history = createHistory(store);
      const snapshots = [store.snapshot()];
      for (const actions of dispatches) {
        // The marker makes each dispatch a step.
        const mark = action((state) => (state.count = -snapshots.length));
        store.dispatch([...actions.map((steps) => action((state) => apply(state, steps))), mark]);
        snapshots.push(store.snapshot());
      }
      for (const expected of snapshots.slice(0, -1).reverse()) {
        history.undo();
        expectSame(store.snapshot(), expected);
      }
      expect(history.canUndo()).toBe(false);
      for (const expected of snapshots.slice(1)) {
        history.redo();
        expectSame(settled(store).state, expected);
      }
      expect(history.canRedo()).toBe(false);
    }),
    seeded,
  );
});
