import type { Delta, FieldsDelta, Insertion, ListDelta } from "./delta.types.ts";
import { EarlierList } from "./earlier-list.ts";
import { keyOf } from "./item-key.ts";
import { pairItems, successionOf } from "./pair-items.ts";
import type { RowTracker } from "./row-tracker.ts";
import {
  commonEnds,
  fieldOf,
  idOf,
  isAlike,
  isBranch,
  isEqual,
  isFields,
  MAX_DIFF_DEPTH,
  tagOf,
  UNDEFINED,
  unescapeText,
} from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";
import { ITEMS, mannerOf } from "./writes.ts";
import type { Writes } from "./writes.ts";

/** What is known of the actions that led from one state to the other. */
export interface Evidence {
  writes?: Writes | undefined;
  rows?: RowTracker | undefined;
}

/** Where in a state two parts are compared, and what is known to have been written there. */
interface Spot extends Evidence {
  depth: number;
}

const below = ({ depth, writes, rows }: Spot, key: PropertyKey): Spot => ({
  depth: depth + 1,
  writes: writes?.at(key),
  rows,
});

/** What changed from `before` to `after`, if anything did. Parts that they share are not entered. */
export function diffStates(before: Tree, after: Tree, evidence?: Evidence): Delta | undefined {
  const spot = { depth: 0, writes: evidence?.writes?.at("state"), rows: evidence?.rows };
  const areObjects = isFields(before) && isFields(after) && tagOf(before) === tagOf(after);
  if (!areObjects) return diff(before, after, spot);
  const delta = before === after ? undefined : diffFields(before, after, spot);
  return delta && { ...delta, id: undefined, isRoot: true };
}

/** The same, for a part of a state. */
export function diff(
  before: Tree | undefined,
  after: Tree,
  spot: Spot = { depth: 0 },
): Delta | undefined {
  if (before === after) return undefined;
  if (before === undefined || before === UNDEFINED) return { set: after, isNew: true };
  if (!isAlike(before, after)) return { set: after };
  if (spot.depth > MAX_DIFF_DEPTH) return isEqual(before, after) ? undefined : { set: after };
  return Array.isArray(after)
    ? diffLists(before as Tree[], after, spot)
    : diffFields(before as Fields, after as Fields, spot);
}

/** Whether a delta does no more than put keys in another order. */
export function isOnlyOrder(delta: Delta | null): boolean {
  if (!delta || "set" in delta) return false;
  if ("fields" in delta) return Object.values(delta.fields).every(isOnlyOrder);
  const { edit, remove, insert } = delta;
  return !remove.length && !insert.length && edit.every(([, change]) => isOnlyOrder(change));
}

function diffFields(before: Fields, after: Fields, spot: Spot): FieldsDelta | undefined {
  const fields: FieldsDelta["fields"] = {};
  const keys = Object.keys(after);
  const kept: string[] = [];
  for (const key of Object.keys(before)) {
    if (Object.hasOwn(after, key)) kept.push(key);
    else fields[key] = null;
  }
  for (const key of keys) {
    const was = fieldOf(before, key);
    const delta = was !== after[key] && diff(was, after[key]!, below(spot, unescapeText(key)));
    if (delta) fields[key] = delta;
  }
  // Keys that are whole numbers sort themselves.
  const isOrdered = (key: string): boolean => String(Number(key) >>> 0) !== key;
  const [was, is] = [kept.filter(isOrdered), keys.filter(isOrdered)];
  const isReordered = was.some((key, index) => key !== is[index]);
  if (isReordered) return { id: idOf(after), fields, order: keys };
  return Object.keys(fields).length ? { id: idOf(after), fields } : undefined;
}

function diffLists(before: Tree[], after: Tree[], spot: Spot): ListDelta | undefined {
  const [start, end] = commonEnds(before, after, isEqual);
  const olds = before.slice(start, before.length - end);
  const news = after.slice(start, after.length - end);
  if (!olds.length && !news.length) return undefined;

  const earlier = new EarlierList(before, start, start + olds.length, news);
  const { idField } = earlier;
  const delta: ListDelta = { length: before.length, idField, edit: [], remove: [], insert: [] };
  // With no writes here, a part above was replaced, and this array may have come from anywhere.
  const needsTrace = spot.writes && olds.some((item) => isBranch(item) && idOf(item) === undefined);
  const traced = (needsTrace && spot.rows?.trace(before, after, start, end)) || [];
  const { sources, staying } = pairItems(olds, news, earlier, spot.writes, traced);
  const paired = new Set(sources);
  for (const source of olds.keys()) {
    if (!paired.has(source)) delta.remove.push(earlier.refTo(start + source));
  }

  const manner = mannerOf(spot.writes);
  const itemSpot = below(spot, ITEMS);
  function noteEdit(index: number, item: Tree, isSameObject: boolean): void {
    const was = before[index]!;
    const isReplaced =
      isAlike(was, item) &&
      successionOf(was, item, earlier, isSameObject ? "edited" : manner) !== "edit";
    if (isReplaced && isEqual(was, item)) return;
    const change: Delta | undefined = isReplaced ? { set: item } : diff(was, item, itemSpot);
    if (!change) return;
    if ("set" in change) {
      if (spot.writes?.hasInsertionInPlace) change.isInsertion = true;
      else if (manner === "unknown") change.mayBeInsertion = true;
    } else if (idOf(item) !== undefined)
      return void delta.edit.push([earlier.refTo(index), change]);
    const ref = earlier.refTo(index, "set" in change ? undefined : earlier.labelOf(was));
    delta.edit.push([ref, change, earlier.around(index - 1, index + 1)]);
  }

  let lastStaying = start - 1;
  let items: Insertion["items"] = [];
  /** Ends the run of new and moved items at the item that stays at `next`. */
  function endInsertion(next: number): void {
    if (items.length) {
      const anchor = lastStaying < 0 ? "start" : earlier.refTo(lastStaying);
      // What was pushed goes after what other tabs pushed before.
      const insertion: Insertion = { after: next === before.length ? "end" : anchor, items };
      const lacksId = items.some((item) => "add" in item && idOf(item.add) === undefined);
      if (lacksId) insertion.around = earlier.around(lastStaying, next);
      delta.insert.push(insertion);
      items = [];
    }
    lastStaying = next;
  }

  for (const [position, item] of news.entries()) {
    const source = sources[position];
    if (source === undefined) {
      const twins = earlier.countOf(item);
      items.push(twins ? { add: item, twins } : { add: item });
      continue;
    }
    noteEdit(start + source, item, traced[position] === source);
    if (staying.has(position)) endInsertion(start + source);
    else items.push({ move: earlier.refTo(start + source) });
  }
  endInsertion(before.length - end);
  const added = news.filter((_, position) => sources[position] === undefined);
  if (earlier.hasTwins(news) || added.some((item) => earlier.countOf(item)))
    delta.outcome = keyOf(after);
  return delta;
}
