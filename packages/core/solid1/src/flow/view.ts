import {
  children,
  createMemo,
  createSignal,
  getOwner,
  onMount,
  runWithOwner,
  Show as SolidShow,
} from "solid-js";
import type { Accessor, JSX } from "solid-js";
import { isServer } from "solid-js/web";
import { createServerOnce } from "./server/once.ts";

export { $PROXY, $TRACK } from "solid-js";

/** What a component returns. */
export type View = JSX.Element;

/** Solid's `Show`, for callers that learn `keyed` at run time. */
export const Show = SolidShow as (props: {
  when: unknown;
  keyed: boolean | undefined;
  fallback?: View;
  children: View | ((value: never) => View);
}) => View;

/** A view that is rebuilt when what `render` read changes. Solid renders accessors untyped. */
export const createView = createMemo as unknown as (render: () => View) => View;

/** Builds children now, and resolves them to values that last as long as the owner. */
export const createChildren: (render: () => View) => Accessor<unknown> = children;

/** Builds a view at the first call of the result. Each call moves it to where that is rendered. */
export function createMovableView(render: () => View): () => View {
  const owner = getOwner();
  if (isServer) return createServerOnce(render, owner);
  let view: View;
  return () => {
    const [arrived, setArrived] = createSignal(!view);
    view ||= runWithOwner(owner, () => createView(render));
    // Solid finds an insert's parent through its current nodes, so the old place must let go first.
    onMount(() => setArrived(true));
    return createView(() => arrived() && view);
  };
}
