import { hasKey, refuse, rewriteItems } from "@x/core";
import type { Key, Node, OpenSlot, PathStore, Slot } from "@x/core";

/** `$delete`. Each array closes its gaps in one pass. */
export function deleteSlots(store: PathStore, slots: readonly Slot[]): void {
  const doomed = new Map<Node, { place: OpenSlot; indices: Set<Key> }>();
  for (const slot of slots) {
    const { parent: place, key } = slot;
    if (!place) refuse(slot, "is the root. Use $replace");
    if (Array.isArray(place.node)) {
      if (!doomed.has(place.node)) doomed.set(place.node, { place, indices: new Set() });
      doomed.get(place.node)!.indices.add(key);
    } else if (hasKey(place, key)) store.remove(place, key);
  }
  for (const { place, indices } of doomed.values()) {
    const array = place.node as unknown as unknown[];
    let from = array.length;
    for (const index of indices) if ((index as number) < from) from = index as number;
    const before = array.slice(from);
    const items = Array.from(before).filter((_, offset) => !indices.has(from + offset));
    rewriteItems(store, place, before, items, from);
  }
}
