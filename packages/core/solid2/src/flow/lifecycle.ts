import {
  createEffect,
  createRenderEffect,
  createSignal,
  getOwner,
  isHydrating,
  onCleanup,
  untrack,
} from "solid-js";
import type { Accessor, Setter } from "solid-js";
import { createCell, isServer, runWrites } from "../reactivity.ts";
import type { Signal } from "../reactivity.ts";

/**
 * Calls `enter` once the owner is part of a live page, and what it returns when the owner goes.
 * That is after the update that made the owner has landed. A server render never enters, and
 * hydration enters when its pass is done: until then, both sides must see the same state.
 */
export function whileLive(enter: () => () => void): void {
  const hydrating = isHydrating();
  let disposed = false;
  let leave: (() => void) | undefined;
  const run = (): void => {
    if (!disposed) leave = runWrites(enter);
  };
  createEffect(
    () => {},
    () => (hydrating ? queueMicrotask(run) : run()),
  );
  onCleanup(() => {
    disposed = true;
    if (leave) runWrites(leave);
  });
}

/** A number that only a live page changes. Solid shows hydration its first value. */
export const createLiveCount = (): Signal<number> => createCell(0);

/** Calls `write` with the value of `source`, now and in the flush after each change to it. */
export function createSync<T>(source: Accessor<T>, write: (value: T) => void): void {
  // A render on the server never flushes, and hydration hides a write until it is done. Leaving
  // the write out there gives both sides the same HTML.
  const inServerRender = isServer && getOwner()?.id != null;
  createRenderEffect(
    (): [T] => [source()],
    ([value]) => {
      if (!inServerRender) runWrites(() => write(value));
    },
  );
}

/** A `Setter` over a plain getter and setter. */
export function createSetter<T>(get: Accessor<T>, set: (value: T) => void): Setter<T> {
  type Write = { before: T; after: T };
  // The getter may lag until the flush. This signal lags with it, which tells when it does.
  const [flushed, setFlushed] = createSignal<Write | undefined>(undefined, { ownedWrite: true });
  let last: Write | undefined;
  return ((next: T | ((previous: T) => T)) =>
    runWrites(() => {
      const before = get();
      const lags = last && last !== untrack(flushed) && Object.is(last.before, before);
      const after =
        typeof next === "function"
          ? (next as (previous: T) => T)(lags ? last!.after : before)
          : next;
      set(after);
      if (!isServer) setFlushed((last = { before, after }));
      return after;
    })) as Setter<T>;
}
