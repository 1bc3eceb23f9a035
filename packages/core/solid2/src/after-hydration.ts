import { isHydrating, onHydrationEnd } from "solid-js";
import {
  afterHydrateCall,
  canHydrate,
  hasHydrationEnded,
  hasHydrationStarted,
  hasRoot,
} from "./after-hydrate-call.ts";

/**
 * For one task after `onHydrationEnd`, an island can still start to hydrate, and must find the state
 * that the server rendered. Later ones are rendered anew, so they show whatever the state is.
 */
function afterLastRoot(callback: () => void): void {
  onHydrationEnd(() => {
    const mayIslandHydrate = hasHydrationStarted() && canHydrate() && hasRoot("island");
    if (mayIslandHydrate) setTimeout(() => afterLastRoot(callback));
    else callback();
  });
}

/** Calls `callback` at once, or if the page is hydrating or about to, when that is over. */
export function afterHydration(callback: () => void): void {
  if (isHydrating()) afterLastRoot(callback);
  else if (!canHydrate() || (hasHydrationEnded() && !hasRoot("island"))) callback();
  // `onHydrationEnd` does not wait for a hydration that has yet to start.
  else setTimeout(() => afterHydrateCall(() => afterLastRoot(callback)));
}
