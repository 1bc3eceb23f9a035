import { createComputed, createRoot, createSignal } from "solid-js";
import type { Accessor, Owner } from "solid-js";
import { adoptContexts, errorBoundaryOf } from "./adopt-contexts.ts";
import { withIds } from "./spot.ts";
import type { View } from "./view.ts";

/** How to build content that is declared in one place and shown in another. */
export interface CopyPlan {
  /** Builds the content with `provide`, which resolves it to one accessor. */
  render(): View;
  /** The start of the content's ids, on the server and in hydration. */
  id: string | undefined;
  /** Where it is declared. Solid runs a `Show` around that before anything in the content. */
  owner: Owner | null;
  /** Where it shows. */
  shownAt: Owner | null;
  /** Whose contexts it sees. */
  contextsOf: Owner | null;
  /** Whose error boundary it has, unless the one where it shows will do. */
  errorsTo?: Owner | null;
}

/** Content that was built from a plan. */
export interface Copy {
  view: View;
  dispose(): void;
}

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
