import { sharedConfig } from "solid-js/internal";
import { waitForHydrate } from "../../src/values/wait-for-hydrate.ts";

// Internal: `hydrate` sets `sharedConfig.load` as it starts, which is after it has waited for the
// shell, and `sharedConfig.done` as it ends. One task later Solid sets `_$HY.done`, and from then on
// `hydrate` renders anew. It finds elements by `_hk`: the root's `renderId`, and then a number.

export const hasHydrationStarted = (): boolean => !!sharedConfig.load;

export const hasHydrationEnded = (): boolean => !!sharedConfig.done;

/** Whether this is a server-rendered page on which `hydrate` would still reuse the HTML. */
export function canHydrate(): boolean {
  const { _$HY } = globalThis as { _$HY?: { done?: boolean } };
  return !!_$HY && !_$HY.done;
}

/** Whether the server rendered a root of this kind. An island is a root that has a `renderId`. */
export function hasRoot(kind: "app" | "island"): boolean {
  return [...(globalThis.document?.querySelectorAll("[_hk]") ?? [])].some(
    (element) => kind === (/^\d/.test(element.getAttribute("_hk")!) ? "app" : "island"),
  );
}

/**
 * Calls `callback` once `hydrate` has started, or once that is no longer to be expected. It does not
 * wait for an island, which may hydrate at any time or never.
 */
export function afterHydrateCall(callback: () => void): void {
  waitForHydrate(
    (isLoading) => !hasHydrationStarted() && canHydrate() && (isLoading || hasRoot("app")),
    callback,
  );
}
