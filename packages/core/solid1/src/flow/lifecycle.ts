import {
  batch,
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  on,
  onCleanup,
  onMount,
} from "solid-js";
import type { Accessor, Owner, Setter, Signal } from "solid-js";
import { runWrites } from "../reactivity.ts";
import { takesIds } from "./spot.ts";

/**
 * Calls `callback` when the update that ends or reruns the owner commits, before the DOM changes.
 * A transition calls the cleanups of the two outermost owners early, and the deeper ones then.
 */
export function onCommittedCleanup(callback: () => void): void {
  createMemo(() => createMemo(() => onCleanup(() => runWrites(callback))));
}

/**
 * Calls `enter` once the owner is part of a live page, and what it returns when the owner goes.
 * That is at once, except that a server render never enters and hydration enters when it is done:
 * until then, both sides must see the same state. Solid 2 alone needs the `host`.
 */
export const whileLive: (enter: () => () => void, host: Owner | null) => void = (enter) => {
  const run = (): void => onCommittedCleanup(enter());
  if (takesIds()) onMount(run);
  else run();
};

/** Calls `callback` once no more of what the server rendered with this owner will hydrate. */
export const whenHydrated: (callback: () => void) => void = onMount;

/** Runs `task` now, and in each update that changes `source`, once that has made its components. */
export function createTask(source: () => void, task: () => void): void {
  createComputed(on(source, () => batch(task)));
}

/** Calls `callback` after each update that changed `source` has changed the DOM. */
export function afterUpdate<T>(source: Accessor<T>, callback: (value: T) => void): void {
  createEffect(on(source, (value) => callback(value)));
}

/**
 * Turns true when nodes that show elsewhere may be inserted here. Solid finds an insert's parent
 * through its current nodes, so the old place must have let go.
 */
export function createArrival(): Accessor<boolean> {
  const [hasArrived, setArrived] = createSignal(false);
  // A round later than the effects that were made with it, so that they see it change.
  onMount(() => onMount(() => setArrived(true)));
  return hasArrived;
}

/** A number that only a live page changes. A boundary that hydrates late first sees the server's 0. */
export function createLiveCount(): Signal<number> {
  const [count, setCount] = createSignal(0);
  const read = (): number => {
    if (!count() || !takesIds()) return count();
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
