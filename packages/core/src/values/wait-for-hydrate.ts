import { isDev } from "../is-dev.ts";

/** Solid tells no one that hydration starts, so it is checked this often, in milliseconds. */
export const POLL = 20;

/** How long `hydrate`, or a streamed boundary, may still come once the document has been parsed. */
export const PATIENCE = 5000;

/**
 * Calls `callback` once a call of `hydrate` is no longer expected, or has been waited for long enough.
 * While the document `isLoading`, the app's HTML may be yet to come, and that time does not count.
 */
export function waitForHydrate(
  isExpected: (isLoading: boolean) => boolean,
  callback: () => void,
  patience = PATIENCE,
): void {
  const isLoading = globalThis.document?.readyState === "loading";
  if (!isExpected(isLoading)) return callback();
  if (patience > 0) {
    const left = isLoading ? patience : patience - POLL;
    setTimeout(() => waitForHydrate(isExpected, callback, left), POLL);
    return;
  }
  if (isDev) {
    console.warn(
      "[@x/mutant] persist waited 5 seconds for hydrate(), and now loads without it. HTML that hydrates later will keep the server's values. Call persist in a component of the app that hydrates, and do not await its ready before hydrate().",
    );
  }
  callback();
}
