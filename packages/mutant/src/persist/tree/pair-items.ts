import { countBelow } from "./earlier-list.ts";
import type { EarlierList } from "./earlier-list.ts";
import { addIndex, keyOf } from "./item-key.ts";
import { isIdName } from "./labels.ts";
import { idOf, isAlike, isBranch, isEqual } from "./tree.ts";
import type { Tree } from "./tree.ts";
import { ITEMS, mannerOf } from "./writes.ts";
import type { Manner, Writes } from "./writes.ts";

/** For each new item, the position of the old one that it continues. */
type Sources = (number | undefined)[];

export interface Pairing {
  sources: Sources;
  /** The positions of the new items that continue an old one, and need not move. */
  staying: Set<number>;
}

/** How a new item stands to the old one whose place it has. */
export type Succession = "edit" | "new value" | "new row";

/** A row that gets another `id`, or `_id` or the like, is another row, even if it is written in place. */
const hasSameId = (was: Tree, is: Tree, earlier: EarlierList): boolean =>
  idOf(was) === idOf(is) && (!isIdName(earlier.idField) || earlier.idOf(was) === earlier.idOf(is));

/** In doubt, a row with no `id` is not the old one, so that no other tab's edit lands on it. */
export function successionOf(
  was: Tree,
  is: Tree,
  earlier: EarlierList,
  manner: Manner,
): Succession {
  if (!isBranch(was) || !isBranch(is)) return "new value";
  if (!hasSameId(was, is, earlier)) return "new row";
  if (!isAlike(was, is)) return "new value";
  if (manner === "edited" || idOf(is) !== undefined) return "edit";
  const nameOf = (item: Tree): unknown => earlier.idOf(item) ?? earlier.labelOf(item);
  if (nameOf(was) !== undefined && nameOf(was) === nameOf(is)) return "edit";
  return manner !== "spliced" && isMostlyKept(was, is) ? "edit" : "new value";
}

/** Whether most cells of an array are as they were, as in a grid's row that was copied and changed. */
function isMostlyKept(was: Tree, is: Tree): boolean {
  if (!Array.isArray(was) || !Array.isArray(is)) return false;
  const kept = was.filter((cell, index) => isEqual(cell, is[index]));
  return !was.length || kept.length > was.length / 2;
}

/**
 * Finds which of the `olds`, a part of the `earlier` list, each of the `news` continues. Those that
 * were `traced` are the same object in the store.
 */
export function pairItems(
  olds: Tree[],
  news: Tree[],
  earlier: EarlierList,
  writes: Writes | undefined,
  traced: Sources,
): Pairing {
  const manner = mannerOf(writes);
  // Only in a tuple, or the like, is a new value in an old one's place no insertion.
  const mayBeTuple = olds.length === news.length && !writes?.isSpliced;
  const byPlace = (): Pairing => ({ sources: [...news.keys()], staying: new Set(news.keys()) });
  const isInPlace = (item: Tree, position: number): boolean =>
    hasSameId(olds[position]!, item, earlier);
  if (mayBeTuple && manner === "edited" && news.every(isInPlace)) return byPlace();

  const sources: Sources = news.map((item, position) => {
    const source = traced[position];
    const isRow = source !== undefined && isAlike(olds[source], item);
    return isRow && hasSameId(olds[source]!, item, earlier) ? source : undefined;
  });
  const hasShifted = sources.some((source, position) => (source ?? position) !== position);
  pairBy(olds.map(keyOf), news.map(keyOf), sources);
  const idsOf = (items: Tree[]): unknown[] => items.map((item) => earlier.idOf(item));
  if (earlier.idField !== undefined) pairBy(idsOf(olds), idsOf(news), sources);
  // What a splice brings is new, so a row that was not written to has no changed self among it.
  const mayBeEdited = manner !== "spliced" || !!writes?.at(ITEMS);
  if (mayBeEdited) pairByLabel(olds, news, sources, earlier);
  const pairing = { sources, staying: longestRisingRun(sources) };
  if (mayBeTuple && !hasShifted && areCells(olds, news, pairing, earlier, manner)) return byPlace();
  pairByPlace(olds.length, pairing, (source, position) => {
    const succession = successionOf(olds[source]!, news[position]!, earlier, manner);
    return succession === "edit" ? mayBeEdited : succession === "new value" && mayBeTuple;
  });
  return pairing;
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

/** A label is weaker than an id, so it pairs only rows that stand between the same two that stay. */
function pairByLabel(olds: Tree[], news: Tree[], sources: Sources, earlier: EarlierList): void {
  if (!news.some((item, at) => sources[at] === undefined && earlier.labelOf(item))) return;
  const positions = [...longestRisingRun(sources)].reverse();
  const keysOf = (items: Tree[], stops: number[]): unknown[] =>
    items.map((item, index) => {
      const label = earlier.labelOf(item);
      return label && `${countBelow(stops, index)} ${label}`;
    });
  const oldPositions = positions.map((position) => sources[position]!);
  pairBy(keysOf(olds, oldPositions), keysOf(news, positions), sources);
}

/** Whether a list of unchanged length is better seen as cells that were set, than as shifted. */
function areCells(
  olds: Tree[],
  news: Tree[],
  { sources, staying }: Pairing,
  earlier: EarlierList,
  manner: Manner,
): boolean {
  const items = olds.concat(news);
  if (earlier.idField !== undefined || items.some((item) => idOf(item) !== undefined)) return false;
  if (olds.some((item) => earlier.countOf(item) > 1)) {
    const unchanged = news.filter((item, position) => isEqual(item, olds[position])).length;
    return unchanged >= staying.size || !sources.includes(undefined);
  }
  // A point that goes from [1, 2] to [2, 3] has one value in another place by chance.
  const shifted = sources.filter((source, position) => (source ?? position) !== position);
  const isCell = (item: Tree): boolean =>
    manner === "indexed" ? !isBranch(item) : typeof item === "number";
  return shifted.length === 1 && items.every(isCell);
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
