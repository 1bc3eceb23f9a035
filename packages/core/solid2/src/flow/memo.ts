import { createMemo, createRoot, getOwner, onCleanup, runWithOwner } from "solid-js";
import type { Accessor, MemoOptions } from "solid-js";

/** Solid would wait for a promise that a memo returns, so the value goes in a box. */
function createBoxedMemo<T>(compute: () => T, options: MemoOptions<[T]>): Accessor<T> {
  const box = createMemo((): [T] => [compute()], { ...options, equals: (a, b) => a[0] === b[0] });
  return () => box()[0];
}

/** A memo that computes only when it is read, so a guard before the read protects it. */
export const createLazyMemo = <T>(compute: () => T): Accessor<T> =>
  createBoxedMemo(compute, { lazy: true });

/** Reads `compute(key)` through a memo, made on first use under the owner of this call. */
export function createMemoTable(compute: (key: string) => unknown): (key: string) => unknown {
  const memos = new Map<string, Accessor<unknown>>();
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
      const options = id == null ? {} : { id: `${id}-${key.replace(/\W/g, "_")}-` };
      memo = runWithOwner(owner, () => createBoxedMemo(() => compute(key), options));
      memos.set(key, memo);
    }
    return memo();
  };
}
