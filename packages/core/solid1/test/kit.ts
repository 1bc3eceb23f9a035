// What tests import as "#testing" on Solid 1. Solid 2's kit has the same names.
import { createEffect, createRenderEffect, on } from "solid-js";
import { createObserve } from "../../testing/common.ts";

export * from "../../testing/common.ts";
export { createStore, produce, reconcile, unwrap as solidUnwrap } from "solid-js/store";

/** Lets pending writes reach their readers. Solid 1 has none pending. */
export function settle(): void {}

export const observe = createObserve(createRenderEffect, settle);

/** Runs `effect` where a side effect belongs, now and whenever `source` changes. */
export function onChange<T>(source: () => T, effect: (value: T) => void): void {
  createEffect(on(source, (value) => void effect(value)));
}

/** Solid 1 reports to the console alone. */
export const watchDiagnostics: (listener: (diagnostic: unknown) => void) => () => void =
  () => () => {};

/** `value`, once pending writes have reached it. */
export const settled = <T>(value: T): T => (settle(), value);
