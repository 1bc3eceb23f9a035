import { copyPart } from "@x/core";
import type { Draft, DraftChange, Key, Node } from "@x/core";
import { forEachKey } from "./changes.ts";
import type { NodeChange } from "./changes.ts";
import type { PlaceCounts } from "./place-counts.ts";
import type { Patch } from "./store.types.ts";

/** Whether a change is to an object that stands in two places, or to something in one. */
export const changesShared = (changes: readonly DraftChange[], counts: PlaceCounts): boolean =>
  changes.some(({ draft }) => {
    let step: Draft | undefined = draft;
    while (step && !counts.isShared(step.node)) step = step.parent;
    return step;
  });

/**
 * Call it before the changes are written, and its result after. Children come before their
 * parents, so each path is one of the earlier state, and each value is final.
 */
export function preparePatches(changes: readonly NodeChange[]): () => Patch[] {
  const patches: Patch[] = [];
  const sets = new Map<Node, { size: number; positions: Map<unknown, Key> | undefined }>();
  for (const change of changes) {
    const { node } = change;
    const parentPath = change.path.slice(1);
    const isSet = node instanceof Set;
    forEachKey(change, (op, key, value) => {
      const path = change.path.length ? [...parentPath, key] : [];
      if (!isSet) return patches.push(op === "remove" ? { op, path } : { op, path, value });
      // As in Immer, a member is the patch's value, and its position is the last key.
      const set = sets.get(node) ?? { size: node.size, positions: undefined };
      sets.set(node, set);
      path[path.length - 1] =
        op === "add"
          ? set.size++
          : (set.size--,
            (set.positions ??= new Map([...node].map((item, index) => [item, index]))).get(key)!);
      patches.push({ op, path, value: key });
    });
  }
  return () => {
    for (const patch of patches) if ("value" in patch) patch.value = copyPart(patch.value);
    return patches;
  };
}
