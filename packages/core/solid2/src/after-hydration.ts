import { isHydrating, onHydrationEnd } from "solid-js";
import { sharedConfig } from "solid-js/internal";

/** Calls `callback` at once, or if the page is hydrating or about to, when that is over. */
export function afterHydration(callback: () => void): void {
  if (isHydrating()) onHydrationEnd(callback);
  // Internal: a server's page has `_$HY` from the start, and hydration sets `done` as it ends.
  else if ("_$HY" in globalThis && !sharedConfig.done) setTimeout(() => onHydrationEnd(callback));
  else callback();
}
