import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "#testing";
import { current } from "@x/mutant";
import { compareAndFreeze } from "../src/current.ts";
import { apply, createModel, mutations, shapeOf } from "./mutations.ts";
import type { Model } from "./mutations.ts";
import { createRunner } from "./run.ts";

// What `reduxMiddleware` gets in a bundle without `current`. No test is such a bundle.
it("gives what current gives: the same data, frozen, and new in the same places", () => {
  const partsOf = (state: Model) => [
    state,
    ...Object.values(state),
    ...state.rows,
    ...state.map.values(),
  ];
  fc.assert(
    fc.property(mutations, (actions) => {
      const { store, run } = createRunner(createModel());
      const read = () => [compareAndFreeze(store.state), current(store.state)] as [Model, Model];
      let before = read();
      for (const steps of actions) {
        run((state) => apply(state, steps));
        const after = read();
        const [ours, theirs] = after.map((state, side) => {
          const old = partsOf(before[side]!);
          return [
            state,
            shapeOf(state),
            partsOf(state).map((part) => [Object.isFrozen(part), old.includes(part)]),
          ];
        });
        expect(ours).toEqual(theirs);
        before = after;
      }
    }),
    seeded,
  );
});

it("ends on a cycle", () => {
  const ring: { next?: unknown } = {};
  ring.next = ring;
  const copy = compareAndFreeze(createRunner(ring).store.state) as typeof ring;
  expect(copy.next).toBe(copy);
});
