import type { Around, Clues, ItemRef } from "./delta.types.ts";
import { keyOf } from "./item-key.ts";
import { chooseLabels, isRowWithoutId, labelAt } from "./labels.ts";
import type { Labels } from "./labels.ts";
import { idOf, isBranch } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** What equal items share. A leaf stands for itself, which spares a long list of them the hashing. */
const contentOf = (item: Tree): unknown => (isBranch(item) ? keyOf(item) : item);

/**
 * A list as it was before a change, which names its items so that another tab can find them. Items
 * with no `id` cost a pass over the list; rows with one cost nothing.
 */
export class EarlierList {
  readonly labels: Labels | undefined;
  /** Where the items stand that are equal to one in or beside the change. */
  readonly #twins = new Map<unknown, number[]>();

  /** The change replaces the items from `start` up to `end` with `entering`. */
  constructor(
    readonly items: Tree[],
    start: number,
    end: number,
    entering: Tree[],
  ) {
    const named = items.slice(Math.max(start - 1, 0), end + 1);
    const sample = named.find(isRowWithoutId);
    this.labels = sample === undefined ? undefined : chooseLabels(items, sample);
    for (const item of named.concat(entering)) {
      if (idOf(item) === undefined) this.#twins.set(contentOf(item), []);
    }
    if (!this.#twins.size) return;
    for (const [index, item] of items.entries()) this.#twins.get(contentOf(item))?.push(index);
  }

  /** How many items were equal to `item`, if that has no `id`. */
  countOf(item: Tree): number {
    return this.#twins.get(contentOf(item))?.length ?? 0;
  }

  /** Whether an item in or beside the change has an equal one, in this list or among the `entering`. */
  hasTwins(entering: Tree[]): boolean {
    if (!this.#twins.size) return false;
    const isRepeated = new Set(entering.map(contentOf)).size < entering.length;
    return isRepeated || [...this.#twins.values()].some((indexes) => indexes.length > 1);
  }

  labelOf(item: Tree): string | number | undefined {
    return this.labels && isRowWithoutId(item) ? labelAt(item, this.labels.path) : undefined;
  }

  /** The label of `item`, if just one item had it. */
  uniqueLabelOf(item: Tree): string | number | undefined {
    const label = this.labelOf(item);
    return label !== undefined && this.labels!.counts.get(label) === 1 ? label : undefined;
  }

  refTo(index: number): ItemRef {
    const item = this.items[index]!;
    const label = this.labelOf(item);
    const twins = this.#twins.get(contentOf(item)) ?? [];
    if (label === undefined && twins.length < 2) return [index, keyOf(item)];
    const clues: Clues = {};
    if (label !== undefined) {
      clues.label = [this.labels!.path, keyOf(label), this.uniqueLabelOf(item) !== undefined];
    }
    if (twins.length > 1) clues.twins = [countBelow(twins, index), twins.length];
    return [index, keyOf(item), clues];
  }

  around(before: number, after: number): Around {
    const refTo = (index: number): ItemRef | null =>
      index in this.items ? this.refTo(index) : null;
    return [refTo(before), refTo(after)];
  }
}

/** How many of the `rising` numbers are below `value`. */
export function countBelow(rising: readonly number[], value: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
