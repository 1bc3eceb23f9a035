import { batch as solidBatch, untrack as solidUntrack } from "@x/core";

/**
 * Runs `body` as one update. On Solid 2, which holds every write until the flush, it only calls it.
 *
 * @example
 * batch(() => {
 *   first("Ada");
 *   last("Lovelace");
 * });
 */
export const batch: <T>(body: () => T) => T = solidBatch;

/**
 * Solid's `untrack`: runs `body` without subscribing to what it reads.
 *
 * @example
 * effect(() => console.log(count(), untrack(label)));
 */
export const untrack: <T>(body: () => T) => T = solidUntrack;
