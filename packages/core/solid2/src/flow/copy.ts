import { createMemo, createRenderEffect, createRoot, Errored, Loading, onCleanup } from "solid-js";
import type { Accessor, Owner } from "solid-js";
import { runWrites } from "../reactivity.ts";
import { adoptContexts, findBoundary } from "./adopt-contexts.ts";
import type { Copy, CopyPlan } from "./flow.types.ts";
import { buildUnder } from "./spot.ts";
import type { View } from "./view.ts";

/** Puts content in a boundary. */
export type Guard = (content: () => View) => View;

export const errored =
  (fallback: (error: Accessor<unknown>, reset: () => void) => View): Guard =>
  (content) =>
    Errored({
      fallback,
      get children() {
        return content();
      },
    });

const loading: Guard = (content) =>
  Loading({
    get children() {
      return content();
    },
  });

/** Builds the content in `guards`, the innermost first. They make no difference to its ids. */
export function buildPlan(plan: CopyPlan, guards: Guard[]): Copy {
  const { id } = plan;
  const render = guards.reduce<() => View>(
    (content, guard) => () => guard(content),
    (): View => createRoot(() => plan.render(), { id }),
  );
  function build(dispose: () => void): Copy {
    adoptContexts(plan.contextsOf);
    // The server hands a disposed owner to the next request, so it is never disposed twice.
    let isAlive = true;
    onCleanup(() => (isAlive = false));
    return { view: render(), dispose: () => isAlive && dispose() };
  }
  return buildUnder(plan.owner, id, () => createRoot(build, { id: id && `${id}-` }));
}

/** Builds content in the browser. */
export function buildCopy(plan: CopyPlan): Copy {
  const { owner, shownAt, errorsTo } = plan;
  const guards: Guard[] = [];
  if (errorsTo) guards.push(errored((error, reset) => forward(error, reset, errorsTo)));
  // Content that was declared under a `Loading` must not be left to wait under none.
  if (findBoundary(owner, "loading") && !findBoundary(shownAt, "loading")) guards.push(loading);
  return buildPlan(plan, guards);
}

/** An error would go to the boundary of whoever reads the content. This throws it at `owner`'s. */
function forward(error: Accessor<unknown>, reset: () => void, owner: Owner): undefined {
  createRoot(() => {
    adoptContexts(owner);
    createMemo(() => {
      const cause = error();
      let runs = 0;
      // It reads nothing, so only that boundary's `reset` runs it again.
      const rethrow = (): never => {
        if (runs++) runWrites(reset);
        throw cause;
      };
      createRenderEffect(rethrow, () => {});
    });
  });
}
