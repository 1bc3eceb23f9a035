import {
  batch as solidBatch,
  createMemo,
  createRenderEffect,
  createRoot,
  createSignal,
  getListener,
  getOwner,
  onCleanup,
  untrack,
} from "solid-js";
import type { Accessor, Setter, Signal, SignalOptions } from "solid-js";
import { isServer } from "solid-js/web";

export { batch, createMemo, createRoot, getOwner, onCleanup, untrack } from "solid-js";
export type {
  Accessor,
  Owner,
  Setter,
  Signal,
  Signal as SolidSignal,
  SignalOptions,
} from "solid-js";
export { isServer };

/** Whether a read here subscribes a computation. */
export const isTracking = (): boolean => !!getListener();

let isWriting = false;

/** Runs `body` untracked and as one update, in any scope. */
export function runWrites<T>(body: () => T): T {
  if (isWriting) return getListener() ? untrack(body) : body();
  let result: T;
  let failure: [unknown] | undefined;
  // An error that leaves `batch` drops the queued effects, and they never run again.
  solidBatch(() => {
    isWriting = true;
    try {
      result = untrack(body);
    } catch (error) {
      failure = [error];
    }
    isWriting = false;
  });
  if (failure) throw failure[0];
  return result!;
}

/** A signal that any scope may write, and whose untracked reads see the last write. */
export function createCell<T>(initial: T, options?: SignalOptions<T>): Signal<T> {
  const signal = createSignal(initial, options);
  const equals = isServer && options?.equals;
  if (!equals) return signal;
  // The server's signals ignore `equals`, and would hold a value that a browser's drop.
  const set = (next: T | ((previous: T) => T)): T =>
    signal[1]((previous) => {
      const value = typeof next === "function" ? (next as (previous: T) => T)(previous) : next;
      return equals(previous, value) ? previous : value;
    });
  return [signal[0], set as Setter<T>];
}

/** Makes `to` stand for the accessor `from`. Solid 1 knows an accessor by its call alone. */
export const lendIdentity: <T extends object>(from: object, to: T) => T = (_, to) => to;

/** Gives a signal made elsewhere the guarantees of `createCell`. */
export const toCell = <T>(signal: Signal<T>): Signal<T> => signal;

/** A memo. The server's memos run once, so there it computes on each read. */
export function createDerived<T>(
  compute: () => T,
  equals?: SignalOptions<T>["equals"],
): Accessor<T> {
  return isServer
    ? compute
    : createMemo(() => compute(), undefined, equals == null ? {} : { equals });
}

/** Whether a memo that is made here would take a hydration id. On Solid 1 none does. */
export const memosTakeIds = (): boolean => false;

/** Runs `body` now, and again after each change to what it read. */
export function createObserver(body: () => void): void {
  createRenderEffect(() => void body());
}

/** Calls `listener`, untracked, after each change to what `source` read. */
export function createWatcher<T>(
  source: Accessor<T>,
  listener: (value: T, previous: T) => void,
): void {
  createRenderEffect((previous?: [T]): [T] => {
    const value = source();
    if (previous) untrack(() => listener(value, previous[0]));
    return [value];
  });
}

/** Runs `body` in a scope that needs no owner, and ends with the owner if there is one. */
export function createScope<T>(body: (dispose: () => void) => T): T {
  let end: () => void;
  if (getOwner()) onCleanup(() => end());
  return createRoot((dispose) => body((end = dispose)));
}

/** A signal that is set once. Unlike a cell's, its untracked reads follow Solid's timing. */
export function createLatch(): [isSet: Accessor<boolean>, set: () => void] {
  const [isSet, write] = createSignal(false);
  return [isSet, () => write(true)];
}

/** A signal with no value. `onIdle` runs when its last reader leaves. */
export function createTrigger(onIdle: () => void): [track: () => void, notify: () => void] {
  const [read, notify] = createSignal(undefined, { equals: false });
  let readers = 0;
  let isQueued = false;
  // A reader that reruns leaves and comes straight back, so the check waits for a microtask.
  const leave = (): void => {
    if (--readers || isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      if (!readers) onIdle();
    });
  };
  const track = (): void => {
    read();
    readers++;
    onCleanup(leave);
  };
  return [track, notify];
}

/** Runs `cleanup`, which must bear running twice, when the owner, if there is one, is disposed. */
export function endWithOwner(cleanup: () => void): void {
  if (getOwner()) onCleanup(cleanup);
}

/** Whether Solid is calling `fn` as the body of a memo or an effect, with its previous value. */
export function isRunningAsComputation(fn: unknown, argument: unknown, madeIn: unknown): boolean {
  // Internal: a computation keeps its function in `fn`.
  if (!isServer) return (getListener() as { fn: unknown } | null)?.fn === fn;
  // The server's keeps nothing, so a guess remains: its owner is new, and has been given nothing.
  const owner = getOwner();
  return (
    argument === undefined &&
    owner !== madeIn &&
    owner?.owner?.owned?.at(-1) === owner &&
    !owner?.owned
  );
}
