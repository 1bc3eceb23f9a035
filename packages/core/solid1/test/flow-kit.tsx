// What tests import as "#flow-kit" on Solid 1. Solid 2's kit has the same names.
import { createComponent, createResource, ErrorBoundary, startTransition } from "solid-js";
import type { Context, JSX } from "solid-js";
import { createStore, reconcile } from "solid-js/store";
import { render } from "solid-js/web";
import { createMount } from "../../testing/mount.ts";
import { settle } from "./kit.ts";

export { batch as inOneUpdate, Index, mergeProps as merge, Suspense as Loading } from "solid-js";
export { Dynamic, Portal } from "solid-js/web";
export type View = JSX.Element;

export const mount = createMount(render, settle);

export const Provide = <T,>(props: { context: Context<T>; value: T; children: View }): View =>
  createComponent(props.context.Provider, props);

/** Shows the message of an error in its children. */
export const Catch = (props: { children: View }): View => (
  <ErrorBoundary fallback={(error: Error) => error.message}>{props.children}</ErrorBoundary>
);

/** An accessor that suspends until `load` resolves. */
export const createAsync = <T,>(load: () => Promise<T>): (() => T | undefined) =>
  createResource(load)[0];

/** Makes the writes of `body` wait for the data that they ask for. */
export const inTransition = (body: () => void): void => void startTransition(body);

/** A store's object, and a setter that turns that same object into another. */
export function createReplaceable<T extends object>(first: T): [() => T, (next: T) => void] {
  const [store, setStore] = createStore(first);
  return [() => store, (next) => setStore(reconcile(next))];
}

export { onMount as onSettled } from "solid-js";

/** Shows a button that tries again, in place of children that failed. */
export const Retry = (props: { children: View }): View => (
  <ErrorBoundary fallback={(_, reset) => <button onClick={reset}>retry</button>}>
    {props.children}
  </ErrorBoundary>
);
