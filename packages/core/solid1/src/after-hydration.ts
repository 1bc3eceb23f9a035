import { createRoot, onMount, sharedConfig } from "solid-js";
import { PATIENCE, POLL } from "../../src/values/wait-for-hydrate.ts";
import { afterHydrateCall } from "./after-hydrate-call.ts";

/** What the server's scripts add to a promise as it settles: `status` in older versions. */
type Streamed = Partial<PromiseLike<unknown>> & { s?: unknown; status?: unknown };

// Internal: a server's page has `_$HY` from the start, whose `r` holds a promise for each boundary
// that is streamed. `hydrate` sets `registry`, `context` is set while a part hydrates, `count` is of
// the lazy components still to come, and `done` is set when a user's event ends hydration early.

/** In older versions `s` is the function that resolves it. */
const isPending = ({ s, status }: Streamed): boolean => typeof s !== "number" && !status;

function streamedPromises(): Streamed[] {
  const { _$HY } = globalThis as { _$HY?: { r?: Record<string, Streamed | undefined> } };
  return Object.values(_$HY?.r ?? {}).filter((value): value is Streamed => !!value?.then);
}

function afterStream(callback: () => void, patience = PATIENCE): void {
  const isStreaming = patience > 0 && streamedPromises().some(isPending);
  if (sharedConfig.done || !(isStreaming || sharedConfig.count)) return callback();
  const isLoading = globalThis.document?.readyState === "loading";
  setTimeout(() => afterStream(callback, isLoading ? patience : patience - POLL), POLL);
}

/**
 * Calls `callback` at once, or if the page is hydrating or about to, when that is over. A streamed
 * boundary hydrates after the shell has mounted, and must find the state that the server rendered.
 */
export function afterHydration(callback: () => void): void {
  // From a timer, as boundaries that arrived together hydrate one microtask after another.
  const later = (): unknown => setTimeout(() => afterHydrateCall(() => afterStream(callback)));
  if (sharedConfig.context) {
    createRoot((dispose) =>
      onMount(() => {
        dispose();
        if (streamedPromises().length) later();
        else callback();
      }),
    );
  } else if ("_$HY" in globalThis && !sharedConfig.registry) later();
  else afterStream(callback);
}
