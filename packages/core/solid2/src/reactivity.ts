import {
  createEffect,
  createMemo,
  createRenderEffect,
  createRoot,
  createSignal,
  DEV,
  getObserver,
  getOwner,
  isHydrating,
  onCleanup,
  runWithOwner,
  untrack,
} from "solid-js";
import type { Accessor, Setter, SignalOptions } from "solid-js";
// Nothing of it is used. Solid 1 has no such entry, so a wrong pairing fails with the manual's error.
import "solid-js/internal";
import { isServer } from "./is-server.ts";

export { isServer };
export { createMemo, createRoot, getOwner, onCleanup, untrack } from "solid-js";
export type { Accessor, Owner, Setter, Signal as SolidSignal, SignalOptions } from "solid-js";

/** Solid's own type has a brand on the accessor, which a pair made by hand cannot carry. */
export type Signal<T> = [get: Accessor<T>, set: Setter<T>];

/** Runs `body` as one update. Solid 2 holds every write until the flush, so it only calls it. */
export const batch = <T>(body: () => T): T => body();

/** Whether a read here subscribes a computation. The server has observers, but reruns none. */
export const isTracking = (): boolean => !isServer && !!getObserver();

/** Runs `body` untracked and as one update, in any scope. */
export const runWrites = <T>(body: () => T): T =>
  // Solid's dev build also warns of some reads that have no owner, unless they are in `untrack`.
  DEV || getOwner() || getObserver() ? runWithOwner(null, () => untrack(body)) : body();

/** Shared by all packages, as an updater may write to the stores and refs of any. */
const dryRun = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, { isOn: boolean }>)[Symbol.for("@x.dry-run")] ??= {
    isOn: false,
  }))();

/** Whether the updater that is running is only being tried, and must write nothing. */
export const isDryRun = (): boolean => dryRun.isOn;

export function setDryRun(isOn: boolean): void {
  dryRun.isOn = isOn;
}

/** Holds a function, which Solid would call, or a value that counts as new although it is `===`. */
class Box<T> {
  constructor(readonly value: T) {}
}

/** A signal that any scope may write, and whose untracked reads see the last write. */
export function createCell<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  const equals = options?.equals;
  const [read, write] = createSignal<T | Box<T>>(
    typeof value === "function" ? new Box(value) : (value as never),
    {
      name: options?.name,
      unobserved: options?.unobserved,
      ownedWrite: true,
    },
  );
  /** Once one write has counted as new, a later one in that flush must not cancel it. */
  let forced: Box<T> | undefined;
  const set = (next: T | ((previous: T) => T)): T => {
    if (isDryRun()) return value;
    const result = typeof next === "function" ? (next as (previous: T) => T)(value) : next;
    if (equals !== false && (equals ? equals(value, result) : value === result)) return result;
    const isForced = equals === false || value === result || (forced && untrack(read) !== forced);
    const held = isForced || typeof result === "function" ? new Box(result) : result;
    forced = isForced ? (held as Box<T>) : undefined;
    value = result;
    // The server's setters warn, and nothing there reads the signal.
    if (!isServer) write(held as never);
    return result;
  };
  const get = (): T => {
    if (!isTracking()) return value;
    const held = read();
    return held instanceof Box ? held.value : held;
  };
  return [lendIdentity(read, get), set as Setter<T>];
}

/** Makes `to` stand for the accessor `from` in `affects` and `refresh`, which go by its symbols. */
export const lendIdentity = <T extends object>(from: object, to: T): T => Object.assign(to, from);

/** Gives a signal made elsewhere the guarantees of `createCell`. */
export function toCell<T>([get, set]: Signal<T>): Signal<T> {
  let written = false;
  const read = (): T => {
    if (getObserver()) return get();
    let value = untrack(get);
    if (!written || isServer) return value;
    // Only an updater is shown a pending value, and only one that throws writes nothing.
    const stop = (pending: T): never => {
      value = pending;
      throw stop;
    };
    try {
      runWrites(() => set(stop));
    } catch (thrown) {
      if (thrown !== stop) throw thrown;
    }
    return value;
  };
  const write = (next: Parameters<Setter<T>>[0]): unknown => {
    if (isDryRun()) return read();
    if (!written) queueMicrotask(() => (written = false));
    written = true;
    return runWrites(() => set(next));
  };
  return [lendIdentity(get, read), write as Setter<T>];
}

/** Compares a memo's boxed values. There is no previous one if its first run threw. */
export const boxedEquals =
  <T>(equals = (previous: T, next: T): boolean => previous === next) =>
  (previous: [T] | undefined, next: [T]): boolean =>
    !!previous && equals(previous[0], next[0]);

/** A memo. The server's memos run once, so there it computes on each read. */
export function createDerived<T>(
  compute: () => T,
  equals?: SignalOptions<T>["equals"],
): Accessor<T> {
  const isWrapped = isHydrating();
  // The value is boxed, or Solid would wait for one that is a promise.
  const body = (): [T] => {
    if (isWrapped) ownComputations.add(getObserver()!);
    return [compute()];
  };
  // The server makes the memo too, as each one takes a hydration id.
  const memo = createMemo(body, { equals: equals !== false && boxedEquals(equals) });
  return isServer ? compute : lendIdentity(memo, () => memo()[0]);
}

/** Our own computations, whose function is known to be no ref, even if Solid wraps it. */
export const ownComputations = /* @__PURE__ */ new WeakSet<object>();

/** Whether a memo that is made here would take a hydration id. */
export const memosTakeIds = (): boolean => isHydrating();

/** Runs `body` now, and again after each change to what it read. */
export function createObserver(body: () => void): void {
  createRenderEffect(
    () => {
      ownComputations.add(getObserver()!);
      body();
    },
    () => {},
  );
}

/** Calls `listener`, untracked, after each change to what `source` read. */
export function createWatcher<T>(
  source: Accessor<T>,
  listener: (value: T, previous: T) => void,
): void {
  let last: [T] | undefined;
  let isBehind = false;
  createEffect(
    () => {
      const current: [T] = [source()];
      if (last) return current;
      // A write may be waiting for the flush. It came before the listener, which starts from it.
      const latest = untrack(source);
      isBehind = !Object.is(latest, current[0]);
      return (last = [latest]);
    },
    (current) => {
      const previous = last!;
      const isNews = isBehind ? !Object.is(current[0], previous[0]) : current !== previous;
      last = current;
      isBehind = false;
      if (isNews) untrack(() => listener(current[0], previous[0]));
    },
  );
}

/** Runs `body` in a scope that needs no owner, and ends with the owner if there is one. */
export const createScope: <T>(body: (dispose: () => void) => T) => T = createRoot;

/** A signal that is set once. Unlike a cell's, its untracked reads follow Solid's timing. */
export function createLatch(): [isSet: Accessor<boolean>, set: () => void] {
  const [isSet, write] = createSignal(false, { ownedWrite: true });
  return [isSet, () => write(true)];
}

/** A signal with no value. `onIdle` runs when its last reader leaves. */
export function createTrigger(onIdle: () => void): [track: () => void, notify: () => void] {
  // A count, as `isPending` goes by a change of value.
  const [read, write] = createSignal(0, { ownedWrite: true, unobserved: onIdle });
  return [read, () => write((count) => count + 1)];
}

const FORBIDS_CLEANUP = 1 << 4;

/** Runs `cleanup`, which must bear running twice, when the owner, if there is one, is disposed. */
export function endWithOwner(cleanup: () => void): void {
  const owner = getOwner() as { _config?: number } | null;
  // Internal: in `onSettled`, where subscriptions belong, the dev build throws at `onCleanup`.
  // There the caller returns the cleanup to Solid instead.
  if (!owner || (owner._config ?? 0) & FORBIDS_CLEANUP) return;
  // An effect's cleanup may use a store, and `onCleanup` may not. It runs first, if it is set by then.
  if (!isServer)
    createRenderEffect(
      () => {},
      () => cleanup,
      { transparent: true },
    );
  onCleanup(cleanup);
}
