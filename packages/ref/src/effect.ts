import { createObserver, createScope } from "@x/core";
import { listen } from "./readable-ref.ts";
import { checkSources, trackSources } from "./track-deep.ts";
import type { Sources } from "./track-deep.ts";

/**
 * Runs `body` now, and after each change to what it read or to anything in `watch`.
 * Returns the function that stops it.
 *
 * @example
 * const stop = effect(() => console.log(count()));
 */
export function effect(body: () => void, watch: Sources = []): () => void {
  checkSources(watch);
  return createScope((dispose) => {
    createObserver(() => (trackSources(watch), body()));
    return dispose;
  });
}

/**
 * Runs `body`, untracked, only after something in `watch` changes.
 * Returns the function that stops it.
 *
 * @example
 * const stop = lazyEffect(() => save(settings.unwrap()), [settings]);
 */
export function lazyEffect(body: () => void, watch: Sources): () => void {
  checkSources(watch);
  return listen(
    () => trackSources(watch),
    () => body(),
  );
}
