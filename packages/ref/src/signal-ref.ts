import {
  createCell,
  getOwner,
  isRunningAsComputation,
  isServer,
  isTracking,
  lendIdentity,
  runWrites,
  toCell,
  untrack,
} from "@x/core";
import type { Accessor, Setter, Signal, SignalOptions } from "@x/core";
import { ReadableRef } from "./readable-ref.ts";
import type { ISignalRef } from "./ref.types.ts";
import { renew } from "./renew.ts";
import { withoutProxies } from "./without-proxies.ts";

type Update<T> = (next: T | ((previous: T) => T)) => T;

/** Set by `mutate` for the comparison that follows, so that the same object counts as a change. */
let isMutated = false;

export class SignalRef<T> extends ReadableRef<T> {
  declare update: Update<T>;

  get value(): T {
    return this.signal();
  }

  set value(value: T) {
    this.set(value);
  }

  get raw(): [Accessor<T>, Update<T>] {
    return [this.signal, this.update];
  }

  set(value: T): void {
    this.update(typeof value === "function" ? () => value : value);
  }

  mutate(change: (value: T) => void): void {
    this.update((value) => {
      change(value);
      isMutated = true;
      return value;
    });
  }

  unwrap(): T {
    return withoutProxies(this.signal());
  }
}

/** A ref with the members of `kind`, which reads through `get` and writes through `set`. */
export function toSignalRef<T>(
  kind: { prototype: object },
  get: Accessor<T>,
  set: Update<T>,
): ISignalRef<T> {
  const madeIn = isServer && getOwner();
  const update: Update<T> = (next) => (isTracking() ? untrack(() => set(next)) : set(next));
  const ref = (...args: [T?]): T =>
    args.length && !isRunningAsComputation(ref, args[0], madeIn) ? update(args[0] as T) : get();
  Object.setPrototypeOf(ref, kind.prototype);
  lendIdentity(get, ref);
  ref.signal = get;
  ref.update = update;
  // The prototype has supplied the other members.
  return ref as unknown as ISignalRef<T>;
}

/**
 * A signal as one value. `options` are those of `createSignal`.
 *
 * @example
 * const count = createSignalRef(0);
 * count.value++;
 * count((n) => n * 10);
 * count(); // 10
 */
export function createSignalRef<T>(initial: T, options?: SignalOptions<T>): ISignalRef<T>;
export function createSignalRef<T = undefined>(): ISignalRef<T | undefined>;
export function createSignalRef<T>(initial?: T, options?: SignalOptions<T>): ISignalRef<T> {
  const equals = options?.equals ?? ((previous: T, next: T) => previous === next);
  const cell = createCell(initial as T, {
    ...options,
    equals: (previous, next) =>
      isMutated ? (isMutated = false) : equals && equals(previous, next),
  });
  return toSignalRef(SignalRef, ...(cell as [Accessor<T>, Update<T>]));
}

/**
 * Another name for `createSignalRef`.
 *
 * @example
 * const count = useSignalRef(0);
 */
export const useSignalRef = createSignalRef;

class WrappedSignalRef<T> extends SignalRef<T> {
  declare bump: () => void;

  /** The signal's own `equals` is out of reach, so its other readers need a new object. */
  override mutate(change: (value: T) => void): void {
    runWrites(() => {
      this.update((value) => (change(value), renew(value)));
      this.bump();
    });
  }
}

/**
 * A signal ref for a signal made elsewhere.
 *
 * @example
 * const count = wrapSignalRef(...createSignal(0));
 */
export function wrapSignalRef<T>(get: Accessor<T>, set: Setter<T>): ISignalRef<T> {
  if (typeof get !== "function" || typeof set !== "function") {
    throw new TypeError("wrapSignalRef takes an accessor and a setter, as two arguments.");
  }
  const [read, write] = toCell([get, set] as Signal<T>);
  const [track, bump] = createCell(undefined, { equals: false });
  const ref = toSignalRef(
    WrappedSignalRef,
    lendIdentity(read, () => (track(), read())),
    write as Update<T>,
  );
  return Object.assign(ref, { bump });
}
