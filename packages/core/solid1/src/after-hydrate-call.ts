import { sharedConfig } from "solid-js";
import { isDev } from "../../src/is-dev.ts";

/** Solid 1 tells no one that hydration starts or ends, so it is checked this often, in milliseconds. */
export const POLL = 20;

/** How long `hydrate` or a streamed boundary may still come once the document has been parsed. */
export const PATIENCE = 5000;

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
export function afterHydrateCall(callback: () => void, patience = PATIENCE): void {
  // While the document is being parsed, the app's HTML may be yet to come.
  const isLoading = globalThis.document?.readyState === "loading";
  if (sharedConfig.registry || !(isLoading || hasUnhydratedApp())) return callback();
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
