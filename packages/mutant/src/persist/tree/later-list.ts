import type { Addition, Around, Delta, ItemKey, ItemRef, ListDelta } from "./delta.types.ts";
import { countBelow } from "./earlier-list.ts";
import { addIndex, keyOf } from "./item-key.ts";
import { labelAt } from "./labels.ts";
import type { Tree } from "./tree.ts";

/**
 * What became of the place of an item that is no longer found.
 *
 * - `"kept"`: it is beside the same neighbour, so what stands there took over from the item.
 * - `"unsure"`: its neighbours have changed too, but nothing shows that the list has shifted.
 * - `"gone"`: the list has shifted, or has another length.
 */
export type Place = "kept" | "unsure" | "gone";

/** The list that a delta meets, which another tab may have changed since the delta was made. */
export class LaterList {
  #byKey: Map<ItemKey, number[]> | undefined;
  readonly #byLabel = new Map<string, Map<ItemKey | undefined, number[]>>();
  readonly #edited: Set<number>;
  /** The items that have been found to be another tab's copy of one of the delta's new items. */
  readonly #matched = new Set<number>();
  readonly #matchCounts = new Map<ItemKey, number>();

  /** It `isExact` if it is the very list that the delta was made from. */
  constructor(
    readonly items: Tree[],
    readonly delta: ListDelta,
    readonly isExact: boolean,
  ) {
    this.#edited = new Set(delta.edit.map(([[index]]) => index));
  }

  /** Where an item of the earlier list is now, if it can be told from the others. */
  find(ref: ItemRef): number | undefined {
    const [index, key, { twins, label } = {}] = ref;
    const hasOldLength = this.items.length === this.delta.length;
    const isThere = this.#isAt(ref, index);
    if (isThere && (!twins || hasOldLength)) return index;
    const equals = this.indexesOf(key);
    if (twins) {
      if (!hasOldLength && equals.length === twins[1]) return equals[twins[0]];
      return isThere ? index : undefined;
    }
    if (equals.length || !label?.[2]) return equals[0];
    const labelled = this.#indexesWithLabel(label[0], label[1]);
    return labelled.length === 1 ? labelled[0] : undefined;
  }

  placeOf([index]: ItemRef, around: Around | undefined): Place {
    if (this.items.length !== this.delta.length || !(index in this.items)) return "gone";
    if (!around) return "unsure";
    const neighbours = around.filter((ref) => ref !== null);
    const found = neighbours.map((ref) => this.find(ref));
    if (found.some((at, side) => at !== undefined && at !== neighbours[side]![0])) return "gone";
    const isAnchored = found.some((at) => at !== undefined);
    return isAnchored || neighbours.every(([at]) => this.#edited.has(at)) ? "kept" : "unsure";
  }

  /** Whether what stands in the place of `ref` may be that item, as another tab has edited it. */
  mayBeInPlace([index, , { label } = {}]: ItemRef, change: Delta): boolean {
    const item = this.items[index];
    if (label) return labelKeyOf(item, label[0]) === label[1];
    if (!Array.isArray(item) || !("edit" in change)) return true;
    // An array has no label. It is another if it has none of the items that were beside the change.
    const arounds = [
      ...change.edit.map((edit) => edit[2]),
      ...change.insert.map((run) => run.around),
    ];
    const marks = arounds.flat().filter((ref): ref is ItemRef => !!ref && !ref[2]?.twins);
    const inner = new LaterList(item, change, false);
    return !marks.length || marks.some((ref) => inner.find(ref) !== undefined);
  }

  /** Finds an equal item that another tab has inserted at the same place. Each is found once. */
  findSameAddition({ add, twins = 0 }: Addition, [before, after]: Around): number | undefined {
    const key = keyOf(add);
    const equals = this.indexesOf(key);
    const matches = this.#matchCounts.get(key) ?? 0;
    if (equals.length <= twins + matches) return undefined;
    const [from, to] = [
      (before && this.find(before)) ?? -1,
      (after && this.find(after)) ?? Infinity,
    ];
    let rank = countBelow(equals, from + 1);
    while (this.#matched.has(equals[rank]!)) rank++;
    const index = equals[rank];
    if (index === undefined || index >= to) return undefined;
    this.#matched.add(index);
    this.#matchCounts.set(key, matches + 1);
    return index;
  }

  indexesOf(key: ItemKey): number[] {
    this.#byKey ??= indexBy(this.items, keyOf);
    return this.#byKey.get(key) ?? [];
  }

  #isAt([, key]: ItemRef, index: number): boolean {
    const item = this.items[index];
    return item !== undefined && (this.isExact || keyOf(item) === key);
  }

  #indexesWithLabel(path: string[], key: ItemKey): number[] {
    const name = JSON.stringify(path);
    const indexes =
      this.#byLabel.get(name) ?? indexBy(this.items, (item) => labelKeyOf(item, path));
    this.#byLabel.set(name, indexes);
    return indexes.get(key) ?? [];
  }
}

function labelKeyOf(item: Tree | undefined, path: string[]): ItemKey | undefined {
  const label = labelAt(item, path);
  return label === undefined ? undefined : keyOf(label);
}

function indexBy<Key>(items: Tree[], getKey: (item: Tree) => Key): Map<Key, number[]> {
  const indexes = new Map<Key, number[]>();
  for (const [index, item] of items.entries()) addIndex(indexes, getKey(item), index);
  return indexes;
}
