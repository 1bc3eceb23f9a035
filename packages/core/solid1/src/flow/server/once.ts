import { createMemo, getOwner, onCleanup } from "solid-js";
import type { Accessor, Owner } from "solid-js";
import { adoptContexts } from "../adopt-contexts.ts";
import { getRenderContext, isWaiting } from "./render-context.ts";
import type { Boundary } from "./render-context.ts";

/** The nearest `Suspense`, as an entry of the current owner's contexts. */
function findBoundary(): [id: symbol, boundary: Boundary] | undefined {
  // Internal: Solid does not export this context, so it is found among those that the render knows.
  const contexts: Record<symbol, Boundary | undefined> = getOwner()?.context ?? {};
  const boundaries = Object.values(getRenderContext()?.suspense ?? {});
  const id = Object.getOwnPropertySymbols(contexts).find(
    (id) => contexts[id] && boundaries.includes(contexts[id]),
  );
  return id && [id, contexts[id]!];
}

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
    const context = getRenderContext();
    const count = context?.count;
    const result = createMemo(() => {
      adoptContexts(owner);
      if (id) getOwner()!.context = { ...owner?.context, [id]: boundary };
      onCleanup(() => (memo = undefined));
      return compute();
    });
    // Other boundaries must wait too, by reading it anew. What took hydration ids cannot be redone.
    if (!isWaiting(boundary) || context?.count !== count) memo = result;
    return result();
  };
}
