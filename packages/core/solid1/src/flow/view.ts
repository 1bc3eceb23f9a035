import { children, createMemo, createSignal, onMount, Show as SolidShow } from "solid-js";
import type { Accessor, JSX } from "solid-js";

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

/** Builds a view once. Each call of the result moves it to where that call is rendered. */
export function createMovableView(render: () => View): () => View {
  const view = createView(render);
  let placed = false;
  return () => {
    const [arrived, setArrived] = createSignal(!placed);
    placed = true;
    // Solid finds an insert's parent through its current nodes, so the old place must let go first.
    onMount(() => setArrived(true));
    return createView(() => arrived() && view);
  };
}
