import { findSplice } from "@x/core";
import type { Node } from "@x/core";
import { isSplice } from "./entry.ts";
import type { Entry, Splice, Step } from "./entry.ts";
import { Preview } from "./preview.ts";

/**
 * A step such as `state.rows = state.rows.filter(…)` is undone by putting the other array back, which
 * would lose an outside change to this one. So each step that would take out one of `arrays` is
 * rewritten to keep it, and to give it the other's items. The last of `steps` is the next to apply.
 */
export function keepArrays(steps: readonly Step[], arrays: ReadonlySet<unknown>, root: Node): void {
  const preview = new Preview(root);
  /** For each array that will no longer come back, the one that stands in for it. */
  const standIns = new Map<unknown, Node>();
  const rename = <T>(value: T): T => (standIns.get(value) ?? value) as T;
  const renameIn = (entry: Entry): Entry => {
    const renameAll = (value: unknown): unknown =>
      isSplice(entry) ? (value as unknown[]).map(rename) : rename(value);
    const { node, value, previous } = entry;
    return { ...entry, node: rename(node), value: renameAll(value), previous: renameAll(previous) };
  };
  const isInState = (node: Node): boolean =>
    preview.findRoutes(new Set([node]), new Set()).found.size > 0;

  function rewrite(entry: Entry): Entry[] {
    const [kept, other] = [entry.previous, entry.value] as [Node, Node];
    if (entry.op !== "replace" || !arrays.has(kept) || !Array.isArray(other)) return [entry];
    // An array that stands in another place too must stay what it is.
    if (isInState(other)) return [entry];
    preview.apply([entry]);
    const isHeldElsewhere = isInState(kept);
    preview.revert();
    if (isHeldElsewhere) return [entry];

    standIns.set(other, kept);
    const splice = findSplice(preview.itemsOf(kept), preview.itemsOf(other));
    if (!splice) return [];
    const [key, previous, value] = splice;
    const path = [...entry.path, entry.key];
    return [{ ...entry, op: "splice", node: kept, path, key, previous, value } satisfies Splice];
  }

  for (const step of [...steps].reverse()) {
    step.entries = step.entries.flatMap((entry) => {
      const entries = rewrite(standIns.size ? renameIn(entry) : entry);
      preview.apply(entries);
      return entries;
    });
  }
}
