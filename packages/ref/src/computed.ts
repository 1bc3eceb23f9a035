import { getOwner, isRunningAsComputation, isServer, lendIdentity } from "@x/core";
import { createOwnMemo, ReadableRef } from "./readable-ref.ts";
import type { IComputedRef } from "./ref.types.ts";
import { checkSources, trackSources } from "./track-deep.ts";
import type { Sources } from "./track-deep.ts";

function refuseWrite(): never {
  throw new TypeError("A computed ref is read-only. Write to the refs that it reads.");
}

class ComputedRef<T> extends ReadableRef<T> {
  get value(): T {
    return this.signal();
  }

  set value(_: T) {
    refuseWrite();
  }
}

/**
 * A read-only, memoised ref. `watch` lists more refs or accessors for it to depend on.
 *
 * @example
 * const count = createSignalRef(2);
 * const double = computed(() => count() * 2);
 * double.value; // 4
 */
export function computed<T>(compute: () => T, watch: Sources = []): IComputedRef<T> {
  checkSources(watch);
  const madeIn = isServer && getOwner();
  const signal = createOwnMemo(() => (trackSources(watch), compute()));
  const ref = (...args: unknown[]): T =>
    args.length && !isRunningAsComputation(ref, args[0], madeIn) ? refuseWrite() : signal();
  Object.setPrototypeOf(ref, ComputedRef.prototype);
  lendIdentity(signal, ref);
  // The prototype has supplied the other members.
  return Object.assign(ref, { signal, dispose: signal.dispose }) as unknown as IComputedRef<T>;
}
