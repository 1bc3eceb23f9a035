import { children, createMemo, Show as SolidShow } from "solid-js";
import type { Accessor } from "solid-js";
import type { View } from "./flow.types.ts";
import { buildUnder, createOwnerForLater } from "./spot.ts";

export { $PROXY, $TRACK, mapArray } from "solid-js";

export type { View };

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
export const createChildren = (render: () => View): Accessor<unknown> =>
  // `children` is lazy, and disposes what it built whenever it has no reader.
  createMemo(children(render));

/** Builds a view at the first call of the result, under the owner of this call. */
export function createLazyView(render: () => View): () => View {
  const owner = createOwnerForLater();
  let view: View;
  return () =>
    (view ??= buildUnder(owner, owner.id, () => createChildren(render) as unknown as View));
}
