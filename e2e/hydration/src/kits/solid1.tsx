// What the pages import as "#kit" on Solid 1. Solid 2's kit has the same names.
import { ErrorBoundary } from "solid-js";
import type { JSX } from "solid-js";

export { Suspense as Loading } from "solid-js";
export * as web from "solid-js/web";
export type View = JSX.Element;

/** Solid 1 has no pending writes. */
export function flush(): void {}

export const Catch = (props: { children: View }): View => (
  <ErrorBoundary fallback={(error: Error) => <s>{error.message}</s>}>
    {props.children}
  </ErrorBoundary>
);
