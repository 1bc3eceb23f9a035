// What the pages import as "#kit" on Solid 2. Solid 1's kit has the same names.
import type { JSX } from "@solidjs/web";
import { Errored, lazy } from "solid-js";

export * as web from "@solidjs/web";
export { flush, Loading, onSettled as onMount } from "solid-js";
export type View = JSX.Element;

export const Catch = (props: { children: View }): View => (
  <Errored fallback={(error) => <s>{(error() as Error).message}</s>}>{props.children}</Errored>
);

/** A component whose code the browser has once "/route.js" has loaded. */
export function lazyRoute<Props extends object>(Route: (props: Props) => View) {
  Object.assign(globalThis, { Route });
  // The server's manifest gives the address for this id.
  return lazy(async () => ({ default: Route }), undefined, "route");
}
