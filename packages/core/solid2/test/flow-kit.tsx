// What tests import as "#flow-kit" on Solid 2. Solid 1's kit has the same names.
import { render } from "@solidjs/web";
import type { JSX } from "@solidjs/web";
import { createComponent, createMemo, createStore, Errored, For } from "solid-js";
import type { Context } from "solid-js";
import { createMount } from "../../testing/mount.ts";
import { settle } from "./kit.ts";

export { Dynamic, Portal } from "@solidjs/web";
export { Loading, merge } from "solid-js";
export type View = JSX.Element;

export const mount = createMount(render, settle);

export const Provide = <T,>(props: { context: Context<T>; value: T; children: View }): View =>
  createComponent(props.context, props);

/** Shows the message of an error in its children. */
export const Catch = (props: { children: View }): View => (
  <Errored fallback={(error) => <>{(error() as Error).message}</>}>{props.children}</Errored>
);

export const Index = <T,>(props: {
  each: T[];
  children: (item: () => T, index: number) => View;
}): View => (
  <For each={props.each} keyed={false}>
    {props.children}
  </For>
);

/** An accessor that suspends until `load` resolves. */
export const createAsync = <T,>(load: () => Promise<T>): (() => T | undefined) => createMemo(load);

/** Solid 2 holds every write until the flush. */
export const inOneUpdate = (body: () => void): void => body();

/** On Solid 2, every write waits for the data that it asks for. */
export const inTransition = (body: () => void): void => body();

/** A store's object, and a setter that turns that same object into another. */
export function createReplaceable<T extends object>(first: T): [() => T, (next: T) => void] {
  const [store, setStore] = createStore<object>(first);
  return [() => store as T, (next) => setStore(() => next)];
}

export { onSettled } from "solid-js";

/** Shows a button that tries again, in place of children that failed. */
export const Retry = (props: { children: View }): View => (
  <Errored fallback={(_, reset) => <button onClick={reset}>retry</button>}>
    {props.children}
  </Errored>
);
