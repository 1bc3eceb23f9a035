import { createRoot, onMount, sharedConfig } from "solid-js";

/** Calls `callback` at once, or if the page is hydrating or about to, when that is over. */
export function afterHydration(callback: () => void): void {
  // Internal: `context` is set while hydrating. A server's page has `_$HY` from the start, and
  // `hydrate` sets `registry`.
  if (sharedConfig.context) createRoot((dispose) => onMount(() => (dispose(), callback())));
  else if ("_$HY" in globalThis && !sharedConfig.registry) setTimeout(callback);
  else callback();
}
