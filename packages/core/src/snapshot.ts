import { runUpdate } from "#solid";
import { copy } from "./copy.ts";
import { expose } from "./node.ts";

/**
 * Calls `read` where `store` shows its pending writes, untracked. Exposing it there is what opens
 * a store that another package made.
 */
export const readLatest = <T, Result>(store: T, read: (store: T) => Result): Result =>
  runUpdate(() => read(expose(store)));

/** A plain deep copy of a store or a part of one, with its pending writes. It tracks nothing. */
export const snapshot = <T>(value: T): T => readLatest(value, (latest) => copy(latest));
