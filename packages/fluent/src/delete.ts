import { refuse, removeKey, writeKey } from "@x/core";
import type { Key, Node, Slot } from "@x/core";

/** `$delete`. Each array closes its gaps in one pass. */
export function deleteSlots(slots: readonly Slot[]): void {
  const doomed = new Map<Node & unknown[], Set<Key>>();
  for (const slot of slots) {
    const { node, key } = slot;
    if (!slot.parent) refuse(slot, "is the root. Use $replace");
    if (Array.isArray(node)) doomed.set(node, (doomed.get(node) ?? new Set<Key>()).add(key));
    else removeKey(node, key);
  }
  for (const [array, indices] of doomed) {
    let kept = array.length;
    for (const index of indices) if ((index as number) < kept) kept = index as number;
    for (let index = kept; index < array.length; index++) {
      if (!indices.has(index)) writeKey(array, kept++, array[index]);
    }
    writeKey(array, "length", kept);
  }
}
