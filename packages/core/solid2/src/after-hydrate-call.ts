import { sharedConfig } from "solid-js/internal";
import { isDev } from "../../src/is-dev.ts";

/** Solid tells no one that hydration starts, so it is checked this often, in milliseconds. */
const POLL = 20;

/** How long `hydrate` may still be called once the document has been parsed. */
const PATIENCE = 5000;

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
export function afterHydrateCall(callback: () => void, patience = PATIENCE): void {
  // While the document is being parsed, the app's HTML may be yet to come.
  const isLoading = globalThis.document?.readyState === "loading";
  if (hasHydrationStarted() || !canHydrate() || !(isLoading || hasRoot("app"))) return callback();
  if (patience > 0) {
    setTimeout(() => afterHydrateCall(callback, isLoading ? patience : patience - POLL), POLL);
    return;
  }
  if (isDev) {
    console.warn(
      "[@x/mutant] persist waited 5 seconds for hydrate(), and now loads without it. HTML that hydrates later will keep the server's values. Call persist in a component of the app that hydrates, and do not await its ready before hydrate().",
    );
  }
  callback();
}
