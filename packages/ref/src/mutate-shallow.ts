import { rewriteItems, rootSlot, shallowCopy } from "@x/core";
import type { Node, OpenSlot, PathStore } from "@x/core";
import { produceValue } from "./produce-value.ts";

/** `mutate` for a shallow store, whose parts are immutable: each one that changes is replaced. */
export function mutateShallow(store: PathStore, root: Node, change: (value: Node) => void): void {
  const place = rootSlot(root) as OpenSlot;
  const before = shallowCopy(root);
  const after = produceValue(store, before, change);
  if (Array.isArray(before)) return rewriteItems(store, place, before, after as never);
  for (const key of Object.keys({ ...before, ...after })) {
    if (!Object.hasOwn(after, key)) store.remove(place, key);
    else if (!Object.is(before[key], after[key])) store.write(place, key, after[key]);
  }
}
