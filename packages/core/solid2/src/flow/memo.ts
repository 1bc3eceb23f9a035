import { createMemo, createRoot, createSignal, getOwner, onCleanup } from "solid-js";
import type { Accessor, MemoOptions } from "solid-js";
import { boxedEquals, isServer } from "../reactivity.ts";
import { buildUnder } from "./spot.ts";

// Solid would wait for a promise that a memo returns, so values here go in a box.

/** A memo that computes only when it is read, so a guard before the read protects it. */
export function createLazyMemo<T>(compute: () => T): Accessor<T> {
  const [track, wake] = createSignal(undefined, { equals: false, ownedWrite: true });
  let reading = isServer;
  // Solid's `lazy` defers the first run alone. Asked by anyone but a reader, this one falls asleep.
  const memo = createMemo((): [T] | void => (reading ? [compute()] : track()), { lazy: true });
  return () => {
    reading = true;
    try {
      if (!memo()) wake();
      return memo()![0];
    } finally {
      reading = isServer;
    }
  };
}

/** Reads `compute(key)` through a memo, made on first use under the owner of this call. */
export function createMemoTable(compute: (key: string) => unknown): (key: string) => unknown {
  const memos = new Map<string, Accessor<[unknown]>>();
  let disposed = false;
  const owner = createRoot(() => {
    onCleanup(() => (disposed = true));
    return getOwner()!;
  });
  const { id } = owner;
  return (key) => {
    let memo = memos.get(key);
    if (!memo) {
      if (disposed) return compute(key);
      // The server and the browser may read in different orders, so the key makes the id.
      const options: MemoOptions<[unknown]> = {
        id:
          id == null
            ? id
            : `${id}-${key.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}-`,
        equals: boxedEquals(),
      };
      memo = buildUnder(owner, options.id, () =>
        createMemo((): [unknown] => [compute(key)], options),
      );
      memos.set(key, memo);
    }
    return memo()[0];
  };
}
