import { createComputed, createSignal, onCleanup, onMount, sharedConfig } from "solid-js";
import type { Accessor, Setter, Signal } from "solid-js";
import { runWrites } from "../reactivity.ts";

/**
 * Calls `enter` once the owner is part of a live page, and what it returns when the owner goes.
 * That is at once, except that a server render never enters and hydration enters when it is done:
 * until then, both sides must see the same state.
 */
export function whileLive(enter: () => () => void): void {
  const run = (): void => void onCleanup(enter());
  // Internal: the context is set only while rendering on the server or hydrating.
  if (sharedConfig.context) onMount(run);
  else run();
}

/** A number that only a live page changes. A boundary that hydrates late first sees the server's 0. */
export function createLiveCount(): Signal<number> {
  const [count, setCount] = createSignal(0);
  const read = (): number => {
    if (!count() || !sharedConfig.context) return count();
    const [track, notify] = createSignal(undefined, { equals: false });
    track();
    onMount(() => notify());
    return 0;
  };
  return [read, setCount];
}

/** Calls `write` with the value of `source`, now and within each update that changes it. */
export function createSync<T>(source: Accessor<T>, write: (value: T) => void): void {
  createComputed(() => {
    const value = source();
    runWrites(() => write(value));
  });
}

/** A `Setter` over a plain getter and setter. */
export function createSetter<T>(get: Accessor<T>, set: (value: T) => void): Setter<T> {
  return ((next: T | ((previous: T) => T)) =>
    runWrites(() => {
      const value = typeof next === "function" ? (next as (previous: T) => T)(get()) : next;
      set(value);
      return value;
    })) as Setter<T>;
}
