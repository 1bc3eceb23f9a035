import {
  createEffect,
  createMemo,
  createRenderEffect,
  createRoot,
  createSignal,
  getOwner,
  isDisposed,
  isHydrating,
  onCleanup,
  onHydrationEnd,
  runWithOwner,
  untrack,
} from "solid-js";
import type { Accessor, Owner, Setter } from "solid-js";
import { createCell, isServer, runWrites } from "../reactivity.ts";
import type { Signal } from "../reactivity.ts";

/** Calls `callback` when the update that ends or reruns the owner commits, before the DOM changes. */
export function onCommittedCleanup(callback: () => void): void {
  onCleanup(() => {
    // A commit has no owner. Under one, this is a `For` that disposes a row ahead of the commit.
    const disposer = getOwner();
    if (disposer && !isDisposed(disposer)) onCommit(callback);
    else runWrites(callback);
  });
}

/**
 * Calls `enter` once the owner is part of a live page, and what it returns when the owner goes.
 * That is after the update that made the owner has landed. A server render never enters, and
 * hydration enters when its pass is done: until then, both sides must see the same state. `host` is an
 * owner that lasts as long as anything cares.
 */
export function whileLive(enter: () => () => void, host: Owner | null): void {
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
    if (leave && !isDisposed(host!)) runWithOwner(host, () => onCommit(leave!));
  });
}

/**
 * Calls `callback` when the current update lands. A `For` disposes its rows before that, and a
 * write made then would be held with the update, as would each later write to that signal.
 */
function onCommit(callback: () => void): void {
  const schedule = (dispose: () => void): void =>
    createRenderEffect(
      () => {},
      () => {
        dispose();
        runWrites(callback);
      },
      { schedule: true },
    );
  createRoot(schedule);
}

/** Calls `callback` once no more of what the server rendered with this owner will hydrate. */
export function whenHydrated(callback: () => void): void {
  // The microtask follows those in which the last hydrated owners go live.
  onHydrationEnd(() => queueMicrotask(callback));
}

/** Runs `task` now, and in each update that changes `source`, once that has made its components. */
export function createTask(source: () => void, task: () => void): void {
  createEffect(source, () => void runWrites(task));
}

/** Calls `callback` after each update that changed `source` has changed the DOM. */
export function afterUpdate<T>(source: Accessor<T>, callback: (value: T) => void): void {
  createEffect(
    (): [T] => [source()],
    ([value]) => void callback(value),
  );
}

/**
 * Turns true when nodes that show elsewhere may be inserted here. An insert's first run changes the
 * DOM at once, even in an update that is held back. Its second waits for the update, so this is
 * false for the first and true for the second, both in the same update.
 */
export function createArrival(): Accessor<boolean> {
  const [isMade, setMade] = createSignal(false, { ownedWrite: true });
  const [hasArrived, setArrived] = createSignal(false, { ownedWrite: true });
  createMemo(() => isMade() && setArrived(true));
  setMade(true);
  return hasArrived;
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
      if (isServer) return after;
      last = { before, after };
      setFlushed(last);
      return after;
    })) as Setter<T>;
}
