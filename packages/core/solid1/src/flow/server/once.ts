import { createMemo, onCleanup } from "solid-js";
import type { Accessor, Owner } from "solid-js";
import { adoptContexts } from "../adopt-contexts.ts";
import { findBoundary, isWaiting } from "./render-context.ts";

/**
 * Computes on first read, with the contexts of `owner`.
 *
 * The server has no updates: a `Suspense` that has waited renders again. So the reader's boundary
 * is the one to wait for what `compute` reads, and the value lasts only as long as its pass.
 */
export function createServerOnce<T>(compute: () => T, owner: Owner | null): Accessor<T> {
  let memo: Accessor<T> | undefined;
  return () => {
    if (memo) return memo();
    const [id, boundary] = findBoundary() ?? [];
    const result = createMemo(() => {
      adoptContexts(owner, id && { [id]: boundary });
      onCleanup(() => (memo = undefined));
      return compute();
    });
    // Other boundaries must wait too, by reading it anew.
    if (!isWaiting(boundary)) memo = result;
    return result();
  };
}
