// What the pages import as "#kit" on Solid 1. Solid 2's kit has the same names.
import { ErrorBoundary, lazy } from "solid-js";
import type { JSX } from "solid-js";

export { onMount, Suspense as Loading } from "solid-js";
export * as web from "solid-js/web";
export type View = JSX.Element;

/** Solid 1 has no pending writes. */
export function flush(): void {}

export const Catch = (props: { children: View }): View => (
  <ErrorBoundary fallback={(error: Error) => <s>{error.message}</s>}>
    {props.children}
  </ErrorBoundary>
);

/** A component whose code the browser has once "/route.js" has loaded. */
export function lazyRoute<Props extends object>(Route: (props: Props) => View) {
  const address = "/route.js";
  Object.assign(globalThis, { Route });
  return lazy<typeof Route>(async () =>
    typeof document === "undefined" ? { default: Route } : import(/* @vite-ignore */ address),
  );
}
