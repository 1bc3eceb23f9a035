import type { ItemKey } from "./delta.types.ts";
import { countBelow } from "./earlier-list.ts";
import type { EarlierList } from "./earlier-list.ts";
import { addIndex, isContentKey, keyOf } from "./item-key.ts";
import { idOf, isAlike } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** For each new item, the position of the old one that it continues. */
type Sources = (number | undefined)[];

export interface Pairing {
  sources: Sources;
  /** The positions of the new items that continue an old one, and need not move. */
  staying: Set<number>;
}

/** What is known of how a list was changed: its rows were only `"edited"`, or it was `"spliced"`. */
export type Manner = "edited" | "spliced" | "unknown";

/** How a new item stands to the old one whose place it has. */
export type Succession = "edit" | "new value" | "new row";

/** A row with no `id` is the same row while its label is. With another label it may be a new one. */
export function successionOf(
  was: Tree,
  is: Tree,
  earlier: EarlierList,
  manner: Manner,
): Succession {
  if (idOf(was) !== idOf(is)) return "new row";
  if (!isAlike(was, is)) return "new value";
  if (manner === "edited" || earlier.labelOf(was) === earlier.labelOf(is)) return "edit";
  return earlier.labels!.isId ? "new row" : "new value";
}

/** Finds which of the `olds`, a part of the `earlier` list, each of the `news` continues. */
export function pairItems(
  olds: Tree[],
  news: Tree[],
  earlier: EarlierList,
  manner: Manner,
): Pairing {
  const [oldKeys, newKeys] = [olds.map(keyOf), news.map(keyOf)];
  const sources: Sources = news.map(() => undefined);
  pairBy(oldKeys, newKeys, sources);
  if (earlier.labels) {
    const labelsOf = (items: Tree[]): unknown[] => items.map((item) => earlier.uniqueLabelOf(item));
    pairBy(labelsOf(olds), labelsOf(news), sources);
  }
  const staying = longestRisingRun(sources);
  // Only in a tuple, or the like, is a new value in an old one's place no insertion.
  const mayBeTuple = olds.length === news.length && manner !== "spliced";
  const hasTwins = olds.some((item) => earlier.countOf(item) > 1);
  if (mayBeTuple && hasTwins && isBoard(oldKeys, newKeys, sources, staying)) {
    return { sources: [...news.keys()], staying: new Set(news.keys()) };
  }
  pairByPlace(olds.length, { sources, staying }, (source, position) => {
    const succession = successionOf(olds[source]!, news[position]!, earlier, manner);
    return succession === "edit" || (succession === "new value" && mayBeTuple);
  });
  return { sources, staying };
}

/** Gives each new item that has no source yet the first free old item with its key. */
function pairBy(oldKeys: unknown[], newKeys: unknown[], sources: Sources): void {
  const taken = new Set(sources);
  const free = new Map<unknown, number[]>();
  for (let source = oldKeys.length; source--;) {
    if (oldKeys[source] !== undefined && !taken.has(source))
      addIndex(free, oldKeys[source], source);
  }
  for (const [position, key] of newKeys.entries()) sources[position] ??= free.get(key)?.pop();
}

/** Whether a list with equal items in it is better seen as cells that were set, than as shifted. */
function isBoard(
  oldKeys: ItemKey[],
  newKeys: ItemKey[],
  sources: Sources,
  staying: Set<number>,
): boolean {
  if (!oldKeys.concat(newKeys).every(isContentKey)) return false;
  const unchanged = newKeys.filter((key, position) => key === oldKeys[position]).length;
  return unchanged >= staying.size || !sources.includes(undefined);
}

/** Where as many items came between two that stay as went, pairs those that `mayPair`, in order. */
function pairByPlace(
  oldLength: number,
  { sources, staying }: Pairing,
  mayPair: (source: number, position: number) => boolean,
): void {
  const taken = new Set(sources);
  let [source, position] = [0, 0];
  for (const stop of [...staying].sort((a, b) => a - b).concat(sources.length)) {
    const oldStop = sources[stop] ?? oldLength;
    const isEven = stop - position === oldStop - source;
    for (; isEven && position < stop; source++, position++) {
      if (sources[position] !== undefined || taken.has(source)) continue;
      if (!mayPair(source, position)) continue;
      sources[position] = source;
      staying.add(position);
    }
    [source, position] = [oldStop + 1, stop + 1];
  }
}

/** The positions of a longest rising subsequence: the most items that can stay where they are. */
function longestRisingRun(sources: Sources): Set<number> {
  /** For each length, the lowest source that a run of that length ends with, and its position. */
  const [lowest, ends]: [number[], number[]] = [[], []];
  const previous: Sources = Array(sources.length);
  for (const [position, source] of sources.entries()) {
    if (source === undefined) continue;
    const length = countBelow(lowest, source);
    previous[position] = ends[length - 1];
    lowest[length] = source;
    ends[length] = position;
  }
  const run = new Set<number>();
  for (let position = ends.at(-1); position !== undefined; position = previous[position]) {
    run.add(position);
  }
  return run;
}
