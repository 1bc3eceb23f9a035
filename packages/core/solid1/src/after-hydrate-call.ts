import { sharedConfig } from "solid-js";
import { waitForHydrate } from "../../src/values/wait-for-hydrate.ts";

// Internal: `hydrate` sets `sharedConfig.registry`, and adds the elements that it claims to
// `_$HY.completed`. It finds them by `data-hk`, which is the root's `renderId` and then a number.

/**
 * Whether the page has server-rendered HTML that no copy of Solid has begun to hydrate. A root with
 * a `renderId` does not count: it is an island, which may hydrate at any time or never.
 */
function hasUnhydratedApp(): boolean {
  const { _$HY } = globalThis as { _$HY?: { done?: boolean; completed?: WeakSet<Element> } };
  const elements = [...(globalThis.document?.querySelectorAll("[data-hk]") ?? [])].filter(
    (element) => /^\d/.test(element.getAttribute("data-hk")!),
  );
  return !_$HY?.done && elements.length > 0 && !elements.some((one) => _$HY?.completed?.has(one));
}

/** Calls `callback` once the app has called `hydrate`, or once that is no longer to be expected. */
export function afterHydrateCall(callback: () => void): void {
  waitForHydrate(
    (isLoading) => !sharedConfig.registry && (isLoading || hasUnhydratedApp()),
    callback,
  );
}
