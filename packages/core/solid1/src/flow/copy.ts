import { createComputed, createRoot, createSignal } from "solid-js";
import type { Accessor } from "solid-js";
import { adoptContexts, errorBoundaryOf } from "./adopt-contexts.ts";
import type { Copy, CopyPlan } from "./flow.types.ts";
import { withIds } from "./spot.ts";
import type { View } from "./view.ts";

/** Gives the current owner, which must be new, the contexts that the plan names. */
export const adoptPlan = ({ contextsOf, errorsTo }: CopyPlan): void =>
  adoptContexts(contextsOf, errorsTo ? errorBoundaryOf(errorsTo) : undefined);

/** Builds content in the browser. */
export function buildCopy(plan: CopyPlan): Copy {
  // A memo would let readers pull the content out of turn, before the `Show` that guards it.
  const [view, setView] = createSignal<View>();
  // On the server the content is the first child of a boundary, hence the 0.
  const dispose = withIds(plan.id && `${plan.id}0`, () =>
    createRoot((dispose) => {
      adoptPlan(plan);
      const content = plan.render() as unknown as Accessor<View>;
      createComputed(() => setView(content()));
      return dispose;
    }, plan.owner),
  );
  return { view: view as unknown as View, dispose };
}
