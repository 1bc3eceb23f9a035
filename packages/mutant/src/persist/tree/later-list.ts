import type { Addition, Around, ItemKey, ItemRef, ListDelta } from "./delta.types.ts";
import { countBelow } from "./earlier-list.ts";
import { addIndex, isContentKey, keyOf } from "./item-key.ts";
import { idAt, labelOf } from "./labels.ts";
import type { Tree } from "./tree.ts";

/**
 * What other tabs may have done to a list since a delta was made from it.
 *
 * - `"nothing"`: it is the very same list.
 * - `"edits"`: each item is where it was, though it may have changed.
 * - `"anything"`: items may have entered, left or moved too.
 */
export type Drift = "nothing" | "edits" | "anything";

/**
 * What became of the place of an item that is no longer found.
 *
 * - `"kept"`: it is beside the same neighbour, so what stands there took over from the item.
 * - `"unsure"`: its neighbours have changed too, but nothing shows that the list has shifted.
 * - `"gone"`: the list has shifted, or has another length.
 */
export type Place = "kept" | "unsure" | "gone";

type Indexes<Key> = Map<Key | undefined, number[]>;

/** The list that a delta meets, which another tab may have changed since the delta was made. */
export class LaterList {
  #byKey: Indexes<ItemKey> | undefined;
  #byLabel: Indexes<string> | undefined;
  #byIdField: Indexes<string | number> | undefined;
  readonly #edited: Set<number>;
  /** The items that have been found to be another tab's copy of one of the delta's new items. */
  readonly #matched = new Set<number>();
  readonly #matchCounts = new Map<ItemKey, number>();

  constructor(
    readonly items: Tree[],
    readonly delta: ListDelta,
    readonly drift: Drift,
  ) {
    this.#edited = new Set(delta.edit.map(([[index]]) => index));
  }

  /** Where an item of the earlier list is now, if it can be told from the others. */
  find(ref: ItemRef): number | undefined {
    const [index, key, { twins, id } = {}] = ref;
    if (this.drift === "edits" && isContentKey(key) && index in this.items) return index;
    const hasOldLength = this.items.length === this.delta.length;
    const isThere = this.isUnchanged(ref, index);
    if (isThere && (!twins || hasOldLength)) return index;
    const equals = this.indexesOf(key);
    if (twins) {
      if (!hasOldLength && equals.length === twins[1]) return equals[twins[0]];
      return isThere ? index : undefined;
    }
    if (equals.length || id === undefined) return equals[0];
    this.#byIdField ??= indexBy(this.items, (item) => idAt(item, this.delta.idField!));
    return theOnly(this.#byIdField.get(id));
  }

  /** Finds a row that another tab has edited, by its label, which counts only between its neighbours. */
  findByLabel([, , { label } = {}]: ItemRef, around: Around | undefined): number | undefined {
    if (label === undefined || !around) return undefined;
    this.#byLabel ??= indexBy(this.items, labelOf);
    const index = theOnly(this.#byLabel.get(label));
    const [from, to] = this.#findAround(around);
    return index !== undefined && from < index && index < to ? index : undefined;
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

  /** Finds an equal item that another tab has inserted at the same place. Each is found once. */
  findSameAddition({ add, twins = 0 }: Addition, around: Around): number | undefined {
    const key = keyOf(add);
    const equals = this.indexesOf(key);
    const matches = this.#matchCounts.get(key) ?? 0;
    if (equals.length <= twins + matches) return undefined;
    const [from, to] = this.#findAround(around);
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

  /** Whether what stands at `index` has the `id`, or else the content, that the item had. */
  isUnchanged([, key]: ItemRef, index: number): boolean {
    const item = this.items[index];
    return item !== undefined && (this.drift === "nothing" || keyOf(item) === key);
  }

  /** The indexes of two neighbours. One that is not found is taken to be beyond its end of the list. */
  #findAround([before, after]: Around): [from: number, to: number] {
    return [(before && this.find(before)) ?? -1, (after && this.find(after)) ?? Infinity];
  }
}

const theOnly = (indexes: number[] = []): number | undefined =>
  indexes.length === 1 ? indexes[0] : undefined;

function indexBy<Key>(items: Tree[], getKey: (item: Tree) => Key | undefined): Indexes<Key> {
  const indexes: Indexes<Key> = new Map();
  for (const [index, item] of items.entries()) addIndex(indexes, getKey(item), index);
  return indexes;
}
