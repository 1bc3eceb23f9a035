import { keysInRange, keysOf, keysPassing, removeKey, writeKey } from "@x/core";
import type { Key, Node, Predicate, Range, Slot } from "@x/core";
import { refuse } from "./path.ts";
import type { Selector } from "./path.ts";

/** The operators that select. Each function's length is the position of the optional setter. */
export const selectors: Record<string, (argument: never) => Selector> = {
  $in: (keys: Key[]) => {
    if (!Array.isArray(keys)) throw new TypeError("$in takes an array of keys.");
    const fixed = [...keys];
    return () => fixed;
  },
  $all: () => keysOf,
  $filter: (predicate: Predicate) => (node) => keysPassing(node, predicate),
  $range: (range: Range) => (node, slot) =>
    Array.isArray(node)
      ? keysInRange(node, range)
      : refuse(slot, "is no array. Use $in or $filter"),
};

/** `$delete`. Each array closes its gaps in one pass. */
export function deleteSlots(slots: readonly Slot[]): void {
  const doomed = new Map<Node & unknown[], Set<Key>>();
  for (const slot of slots) {
    const { node, key } = slot;
    if (!slot.parent) refuse(slot, "is the root, and cannot be deleted. Use $replace");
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
