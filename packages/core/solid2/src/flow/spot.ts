// Internal: the state of hydration. Nothing public reads what the server sent for an id, or lets a
// boundary that hydrates late claim elements for an owner outside it.
import { createRoot, getOwner, isHydrating, runWithOwner } from "solid-js";
import type { Owner } from "solid-js";
import { sharedConfig } from "solid-js/internal";
import { isServer } from "../reactivity.ts";
import type { Spot } from "./flow.types.ts";
import { getRenderContext } from "./server/render-context.ts";

interface Hydration {
  isClaiming?: () => boolean;
  gather?(prefix: string | undefined): void;
  load(id: string): string[] | undefined;
}

const hydration = sharedConfig as unknown as Hydration;

/** An owner for what is built later, so that its ids do not depend on when. */
export const createOwnerForLater = (): Owner => createRoot(() => getOwner()!);

/** Ids count in lower case, and a capital announces more digits, so capitals must sort last. */
const swapCase = (id: string): string =>
  id.replace(/[a-z]/gi, (sign) => (sign < "a" ? sign.toLowerCase() : sign.toUpperCase()));

/** Renders so that the ids after it do not depend on what `render` makes, but for elements. */
export function atSpot<T>(render: (spot: Spot) => T): T {
  return createRoot(() => {
    const id = isServer || isHydrating() ? getOwner()!.id : undefined;
    const rank = id && swapCase(id);
    return render({ owner: createOwnerForLater(), id, rank, context: getRenderContext() });
  });
}

/** What the server's `serve` sent for this spot, if it is hydrating. */
export const loadServed = ({ id }: Spot): string[] | undefined =>
  id === undefined ? id : (hydration.load(`${id}-`) ?? []);

/**
 * Builds under `owner` what the caller will show. If the caller is hydrating, that takes the
 * server's elements whose ids start with `id`.
 */
export function buildUnder<T>(owner: Owner | null, id: string | undefined, build: () => T): T {
  if (id === undefined || !isHydrating() || runWithOwner(owner, isHydrating)) {
    return runWithOwner(owner, build);
  }
  const { isClaiming } = hydration;
  hydration.gather?.(id);
  hydration.isClaiming = undefined;
  try {
    return runWithOwner(owner, build);
  } finally {
    hydration.isClaiming = isClaiming;
  }
}
