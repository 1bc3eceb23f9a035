// What the pages import as "#kit" on Solid 2. Solid 1's kit has the same names.
import type { JSX } from "@solidjs/web";
import { Errored } from "solid-js";

export * as web from "@solidjs/web";
export { flush, Loading } from "solid-js";
export type View = JSX.Element;

export const Catch = (props: { children: View }): View => (
  <Errored fallback={(error) => <s>{(error() as Error).message}</s>}>{props.children}</Errored>
);
