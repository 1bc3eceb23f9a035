import {
  createEffect,
  createMemo,
  createProjection,
  createRoot,
  enableHydration,
  flush,
  sharedConfig,
} from "solid-js";
import { expect, it } from "vitest";
import { observe } from "#testing";
import { computed, createSignalRef, effect } from "@x/ref";

enableHydration();

/** Runs `body` as `hydrate` runs a page for which the server sent no values. */
function hydrating<T>(body: () => T): T {
  Object.assign(sharedConfig, { has: () => false, done: false, hydrating: true });
  try {
    return createRoot(body, { id: "page" });
  } finally {
    Object.assign(sharedConfig, { hydrating: false, done: true });
    flush();
  }
}

it("a memo, an effect and a projection read a ref", () => {
  const ref = createSignalRef({ n: 1 });
  const heard: number[] = [];
  const [memo, projection] = hydrating(() => {
    createEffect(ref, ({ n }) => void heard.push(n));
    return [createMemo(ref), createProjection(ref, { n: 0 })];
  });
  const reader = observe(() => [memo().n, projection.n].join());
  ref({ n: 2 });
  expect([reader.seen, heard, ref()]).toEqual([["1,1", "2,2"], [1, 2], { n: 2 }]);
});

it.each(Object.entries({ computed, effect }))("%s clears a ref", (_, create) => {
  const error = createSignalRef<string | undefined>("old");
  hydrating(() => create(() => void error(undefined)));
  expect(error()).toBe(undefined);
});
