import { findSplice } from "@x/core";
import type { Node } from "@x/core";
import { isSplice, nodesAmong, putIn, takenOut } from "./entry.ts";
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
  /** In how many places each node stands, or a few more. Counting walks the state, so it waits. */
  let places: Map<Node, number> | undefined;

  function rewrite(entry: Entry): Entry[] {
    const [kept, other] = [entry.previous, entry.value] as [Node, Node];
    if (entry.op !== "replace" || !arrays.has(kept) || !Array.isArray(other)) return [entry];
    places ??= addPlaces(new Map(), [root], preview);
    // An array that stands in another place too must stay what it is.
    if (places.get(other) || places.get(kept) !== 1) return [entry];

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
      if (places) {
        addPlaces(places, entries.flatMap(putIn), preview);
        for (const node of entries.filter((it) => !isSplice(it)).flatMap(takenOut)) {
          if (places.get(node)) places.set(node, places.get(node)! - 1);
        }
      }
      return entries;
    });
  }
}

/** Counts one more place for each of `nodes`, and the places inside those that are met anew. */
function addPlaces(places: Map<Node, number>, nodes: Node[], preview: Preview): Map<Node, number> {
  for (const node of nodes) {
    if (!places.has(node)) for (const part of nodesAmong(preview.partsOf(node))) nodes.push(part);
    places.set(node, (places.get(node) ?? 0) + 1);
  }
  return places;
}
