import { createMemo, createSignal, getOwner, onCleanup, runWithOwner } from "solid-js";
import type { Accessor } from "solid-js";
import { isServer } from "solid-js/web";
import { createServerOnce } from "./server/once.ts";
import { reserveIds } from "./spot.ts";

/** A memo that computes only when it is read, so a guard before the read protects it. */
export function createLazyMemo<T>(compute: () => T): Accessor<T> {
  if (isServer) {
    let memo: Accessor<T> | undefined;
    return () => (memo ??= createMemo(compute))();
  }
  const [track, wake] = createSignal(undefined, { equals: false });
  let reading = false;
  let asleep = true;
  const memo = createMemo<T | undefined>(
    () => {
      asleep = !reading;
      return asleep ? track() : compute();
    },
    undefined,
    // Falling asleep must reach the readers, as only they know whether the value is still needed.
    { equals: false },
  );
  return () => {
    reading = true;
    try {
      if (asleep) wake();
      return memo() as T;
    } finally {
      reading = false;
    }
  };
}

/** Reads `compute(key)` through a memo, made on first use under the owner of this call. */
export function createMemoTable(compute: (key: string) => unknown): (key: string) => unknown {
  const owner = getOwner();
  // The server and the browser may read in different orders, so the key makes the ids.
  const withOwnIds = reserveIds();
  const memos = new Map<string, Accessor<unknown> | undefined>();
  let disposed = false;
  onCleanup(() => (disposed = true));
  return (key) => {
    if (!memos.has(key)) {
      if (disposed) return compute(key);
      memos.set(
        key,
        isServer
          ? createServerOnce(() => withOwnIds(key, () => compute(key)), owner)
          : withOwnIds(key, () => runWithOwner(owner, () => createMemo(() => compute(key)))),
      );
    }
    return memos.get(key)?.();
  };
}
