// What tests import as "#testing" on Solid 2. Solid 1's kit has the same names.
import { createEffect, createRenderEffect, flush, OBSERVE } from "solid-js";
import { createObserve } from "../../testing/common.ts";

export * from "../../testing/common.ts";
export { createStore, reconcile, snapshot as solidUnwrap } from "solid-js";

/** Lets pending writes reach their readers. */
export const settle: () => void = flush;

export const observe = createObserve((read) => createRenderEffect(read, () => {}), settle);

/** Runs `effect` where a side effect belongs, now and whenever `source` changes. */
export function onChange<T>(source: () => T, effect: (value: T) => void): void {
  createEffect(source, (value) => void effect(value));
}

export function watchDiagnostics(listener: (diagnostic: unknown) => void): () => void {
  // The production build has no diagnostics.
  return OBSERVE?.diagnostics.subscribe(({ message }) => listener(message)) ?? (() => {});
}

/** `value`, once pending writes have reached it. */
export const settled = <T>(value: T): T => (settle(), value);

/** On Solid 2, any updater may change its argument. */
export const produce = <T>(recipe: (state: T) => void) => recipe;
