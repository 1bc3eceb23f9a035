import type { Around, Clues, ItemRef } from "./delta.types.ts";
import { keyOf } from "./item-key.ts";
import { findIdField, idAt, labelOf } from "./labels.ts";
import { idOf, isBranch, isFields } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** What equal items share. A leaf stands for itself, which spares a long list of them the hashing. */
const contentOf = (item: Tree): unknown => (isBranch(item) ? keyOf(item) : item);

/**
 * A list as it was before a change, which names its items so that another tab can find them. Items
 * with no `id` cost a pass over the list; rows with one cost nothing.
 */
export class EarlierList {
  /** The field that stands for an `id` in its rows, such as `_id`. */
  readonly idField: string | undefined;
  /** The items in and beside the change that have no `id`. */
  readonly #named: Tree[];
  /** Where the items stand that are equal to one of those, and that have the label of one. */
  readonly #twins: Map<unknown, number[]>;
  #labelled: Map<string | undefined, number[]> | undefined;

  /** The change replaces the items from `start` up to `end` with `entering`. */
  constructor(
    readonly items: Tree[],
    start: number,
    end: number,
    entering: Tree[],
  ) {
    const named = items.slice(Math.max(start - 1, 0), end + 1);
    const sample = named.find((item) => isFields(item) && idOf(item) === undefined);
    this.idField = sample === undefined ? undefined : findIdField(items, sample);
    this.#named = named.concat(entering).filter((item) => idOf(item) === undefined);
    this.#twins = locate(items, this.#named, contentOf);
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

  /** The value of a row's `idField`. */
  idOf(item: Tree): string | number | undefined {
    return this.idField === undefined ? undefined : idAt(item, this.idField);
  }

  /** The label of `item`, if the rows have no `idField`, and it told one of them from the others. */
  labelOf(item: Tree): string | undefined {
    const label = this.idField === undefined && this.items.length > 1 ? labelOf(item) : undefined;
    if (label === undefined) return undefined;
    this.#labelled ??= locate(this.items, this.#named, labelOf);
    return this.#labelled.get(label)?.length === 1 ? label : undefined;
  }

  refTo(index: number, label?: string): ItemRef {
    const item = this.items[index]!;
    const equals = this.#twins.get(contentOf(item)) ?? [];
    const twins: Clues["twins"] =
      equals.length > 1 ? [countBelow(equals, index), equals.length] : undefined;
    const id = this.idOf(item);
    const hasClues = twins || id !== undefined || label !== undefined;
    return hasClues ? [index, keyOf(item), { twins, id, label }] : [index, keyOf(item)];
  }

  around(before: number, after: number): Around {
    const refTo = (index: number): ItemRef | null =>
      index in this.items ? this.refTo(index) : null;
    return [refTo(before), refTo(after)];
  }
}

/** Where the `items` stand that have the key of one of the `wanted`. Other keys take no room. */
function locate<Key>(
  items: Tree[],
  wanted: Tree[],
  getKey: (item: Tree) => Key,
): Map<Key, number[]> {
  const indexes = new Map<Key, number[]>(wanted.map((item) => [getKey(item), []]));
  if (indexes.size) items.forEach((item, index) => indexes.get(getKey(item))?.push(index));
  return indexes;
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
