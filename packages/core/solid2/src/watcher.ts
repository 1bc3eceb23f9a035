import { createEffect, createRenderEffect, createSignal, untrack } from "solid-js";
import type { Accessor } from "solid-js";
import { isObject } from "../../src/values/kinds.ts";
import { isServer } from "./is-server.ts";
import { labelOfNode } from "./nodes.ts";

/** Whether `store` is ours and holds data alone, so that no read of it can be loading, or fail. */
function isPlainData(store: unknown): boolean {
  const backing = isObject(store) ? labelOfNode(store)?.backing : undefined;
  return !!backing?.seesEveryWrite && !backing.holdsAccessors;
}

/**
 * An effect that reads `stores` whole. `createEffect` would make each write to them wait for any action
 * that holds another. A render effect does not, so one does the reading. It would also suspend the page,
 * or halt it with an error, so it reads only while they are plain data.
 */
function createStoreEffect<T>(
  stores: readonly unknown[] | undefined,
  compute: () => [T],
  apply: (value: [T]) => void,
): void {
  if (isServer || !stores?.every(isPlainData)) return createEffect(compute, apply);
  const [getRead, setRead] = createSignal<(() => [T]) | undefined>(undefined, { ownedWrite: true });
  createRenderEffect(
    () => {
      const value = stores.every(isPlainData) && compute();
      return value && stores.every(isPlainData) ? () => value : compute;
    },
    (read) => void setRead(() => read),
    { schedule: true, transparent: true },
  );
  createEffect(
    () => getRead()?.(),
    (value) => value && apply(value),
  );
}

/**
 * Calls `listener`, untracked, after each change to what `source` read. If it reads stores and
 * nothing else, name them, so that the watcher delays no write.
 */
export function createWatcher<T>(
  source: Accessor<T>,
  listener: (value: T, previous: T) => void,
  stores?: readonly unknown[],
): void {
  let last: [T] | undefined;
  let isBehind = false;
  createStoreEffect(
    stores,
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
