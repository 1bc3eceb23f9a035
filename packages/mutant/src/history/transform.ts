import { findSplice } from "@x/core";
import { growthOf, isOrdered, isSplice } from "./entry.ts";
import type { Entry, Splice } from "./entry.ts";

/**
 * Takes a step's entries and outside changes, all to one node and from the same state. Gives each
 * list as it must be once the other is applied, or nothing if both change the same key or item.
 */
export function transform(own: Entry[], outside: Entry[]): [Entry[], Entry[]] | undefined {
  if (own.every(isSplice) && outside.every(isSplice)) {
    return shiftApart(own, outside) ?? shiftApart(own.flatMap(refine), outside.flatMap(refine));
  }
  const keys = new Set(outside.map(({ key }) => key));
  if (own.some(({ key }) => keys.has(key))) return undefined;
  // A key that stood last may no longer, so its position must be noted when it is removed.
  const isPassed = (entry: Entry): boolean =>
    entry.op === "remove" &&
    isOrdered(entry.node, entry.key) &&
    outside.some(({ op }) => op === "add");
  return [
    own.map((entry) => (isPassed(entry) ? { position: Infinity, ...entry } : entry)),
    outside,
  ];
}

function shiftApart(ownGiven: Splice[], outsideGiven: Splice[]): [Splice[], Splice[]] | undefined {
  const own = ownGiven.map((splice) => ({ ...splice }));
  const outside = outsideGiven.map((splice) => ({ ...splice }));
  const endsBefore = (a: Splice, b: Splice): boolean => a.key + a.previous.length <= b.key;
  for (const mine of own) {
    for (const theirs of outside) {
      const [canLead, canFollow] = [endsBefore(mine, theirs), endsBefore(theirs, mine)];
      if (canLead && !(canFollow && theirs.isFirst)) theirs.key += growthOf(mine);
      else if (canFollow) mine.key += growthOf(theirs);
      else return undefined;
    }
  }
  return [own, outside];
}

/** One splice may span items that it leaves alone, as a move does. These leave all those out. */
export function refine(splice: Splice): Splice[] {
  const { key, previous, value } = splice;
  const splices: Splice[] = [];
  let [from, to] = [0, 0];
  for (const [oldIndex, newIndex] of [
    ...findStaying(previous, value),
    [previous.length, value.length] as const,
  ]) {
    const part = findSplice(previous.slice(from, oldIndex), value.slice(to, newIndex));
    if (part)
      splices.push({ ...splice, key: key + to + part[0], previous: part[1], value: part[2] });
    [from, to] = [oldIndex + 1, newIndex + 1];
  }
  return splices;
}

interface Match {
  indices: readonly [before: number, after: number];
  earlier: Match | undefined;
}

/** The indices of the longest run of items that both lists have in the same order. */
function findStaying(before: unknown[], after: unknown[]): Match["indices"][] {
  const places = new Map<unknown, number[]>();
  for (let index = before.length; index--;) {
    if (!places.has(before[index])) places.set(before[index], []);
    places.get(before[index])!.push(index);
  }
  // Patience sorting: `ends[n]` is the run of n + 1 items that ends earliest in `before`.
  const ends: Match[] = [];
  after.forEach((item, index) => {
    const place = places.get(item)?.pop();
    if (place === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.indices[0] < place) low = middle + 1;
      else high = middle;
    }
    ends[low] = { indices: [place, index], earlier: ends[low - 1] };
  });
  const run = [];
  for (let match = ends.at(-1); match; match = match.earlier) run.push(match.indices);
  return run.reverse();
}
