import { getOwner } from "solid-js";
import type { Owner } from "solid-js";

/** Gives the current owner, which must be new, the contexts of `source`. */
export function adoptContexts(source: Owner | null): void {
  // Internal: `runWithOwner` would hand over disposal and update order along with the contexts.
  getOwner()!.context = source?.context;
}
