import type { Addition, Delta, Insertion, ItemRef, ListDelta } from "./delta.types.ts";
import { keyOf } from "./item-key.ts";
import { LaterList } from "./later-list.ts";
import type { Drift } from "./later-list.ts";
import { idOf, isBranch } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** What is done to the items themselves. */
export interface ItemRules {
  /** Applies a change to the item that was at `index`. */
  edit(item: Tree, change: Delta, index: number): Tree;
  /** Makes one row of two that have the same `id`. */
  join(theirs: Tree, ours: Tree): Tree;
}

/**
 * The list with the delta's changes. Where another tab has changed it too, no insertion is lost,
 * equal insertions at one place count once, and an edit lands on its own item or nowhere.
 */
export function applyToList(
  list: Tree[],
  delta: ListDelta,
  drift: Drift,
  rules: ItemRules,
): Tree[] {
  const isExact = drift === "nothing";
  // The other tab has made the very same change.
  if (!isExact && delta.outcome !== undefined && delta.outcome === keyOf(list)) return list;
  const later = new LaterList(list, delta, drift);
  const items = [...list];
  const leaving = new Set(delta.remove.map((ref) => findRemoved(ref, later)));
  const insertions = [...applyEdits(items, later, leaving, rules), ...delta.insert];
  if (!leaving.size && !insertions.length) return items;

  /** The items that follow each index. */
  const followers = new Map<number, Tree[]>();
  const putAfter = (index: number, run: Tree[]): void =>
    void followers.set(index, (followers.get(index) ?? []).concat(run));

  /** Where another tab has inserted `item` already. */
  function findInserted(item: Addition, { around }: Insertion): number | undefined {
    const isRow = idOf(item.add) !== undefined;
    if (isExact || (isRow && drift === "edits")) return undefined;
    const index = isRow
      ? later.indexesOf(keyOf(item.add))[0]
      : around && later.findSameAddition(item, around);
    if (index === undefined || leaving.has(index)) return undefined;
    if (isRow) items[index] = rules.join(items[index]!, item.add);
    return index;
  }

  for (const insertion of insertions) {
    let anchor = anchorOf(insertion, later);
    const run: Tree[] = [];
    for (const item of insertion.items) {
      if ("move" in item) {
        const index = later.find(item.move);
        if (index === undefined || leaving.has(index)) continue;
        leaving.add(index);
        run.push(items[index]!);
        continue;
      }
      const index = findInserted(item, insertion);
      if (index === undefined) run.push(item.add);
      else if (idOf(item.add) === undefined) {
        // The rest of the run keeps its order around the other tab's copy.
        putAfter(Math.min(anchor, index - 1), run.splice(0));
        anchor = Math.max(anchor, index);
      }
    }
    putAfter(anchor, run);
  }

  const next = followers.get(-1) ?? [];
  for (let index = 0; index < items.length; index++) {
    if (!leaving.has(index)) next.push(items[index]!);
    followers.get(index)?.forEach((item) => next.push(item));
  }
  return next;
}

/** A string or number that another tab has put in the place of a removed one stays. */
function findRemoved(ref: ItemRef, later: LaterList): number | undefined {
  const index = later.find(ref);
  if (index === undefined) return undefined;
  return isBranch(later.items[index]) || later.isUnchanged(ref, index) ? index : undefined;
}

/** Edits `items` in place. Gives, as insertions, the new values whose place is gone. */
function applyEdits(
  items: Tree[],
  later: LaterList,
  leaving: Set<number | undefined>,
  { edit }: ItemRules,
): Insertion[] {
  const edits = later.delta.edit;
  const found = edits.map(([ref, change, around]) =>
    "set" in change && change.isInsertion
      ? findRemoved(ref, later)
      : (later.find(ref) ?? later.findByLabel(ref, around)),
  );
  const claimed = new Set([...found, ...leaving]);
  const homeless: Insertion[] = [];
  for (const [position, [ref, change, around]] of edits.entries()) {
    const [was, index] = [ref[0], found[position]];
    if (index !== undefined) {
      // As a removal does, a row's replacement wins over an edit inside that row.
      const replacesRow = "set" in change && isBranch(items[index]);
      items[index] = replacesRow ? change.set : edit(items[index]!, change, was);
      continue;
    }
    if (!("set" in change)) continue;
    const { isInsertion, mayBeInsertion = isInsertion } = change;
    const place = isInsertion || claimed.has(was) ? "gone" : later.placeOf(ref, around);
    if (place === "kept") items[was] = edit(items[was]!, change, was);
    else if (place === "gone" && mayBeInsertion && around) {
      homeless.push({ after: around[0] ?? "start", around, items: [{ add: change.set }] });
    }
  }
  return homeless;
}

/** The index that an insertion follows. */
function anchorOf({ after }: Insertion, later: LaterList): number {
  const last = later.items.length - 1;
  if (after === "start") return -1;
  return after === "end" ? last : (later.find(after) ?? Math.min(after[0] - 1, last));
}
