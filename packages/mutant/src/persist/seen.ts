import { isDated, STAMP_OFFSET, wasDroppedByAge } from "./compat/dated-stamps.ts";

/**
 * Which changes a state holds, as a version vector: for each tab, the stamp of its last save or
 * entry that the state includes. A tab's stamps only rise, so one number stands for all before it.
 */
export type Seen = Record<string, number>;

/** The key in `Seen` for all the tabs that it no longer names. It has the highest of their stamps. */
const FORGOTTEN = "*";

/** A text names the tabs that saved within an hour of its last save, but never fewer or more than these. */
const MIN_TABS = 8;
const MAX_TABS = 64;
const HOUR = 3_600_000;

/**
 * A stamp that is higher than `last` and than all in `seen`, whatever the clock does. The date goes
 * into it only so that `forgetQuietTabs` can tell how long a tab has been quiet.
 */
export const nextStamp = (seen: Seen, last: number): number =>
  Object.values(seen).reduce(
    (stamp, known) => Math.max(stamp, known + 1),
    Math.max(Date.now() + STAMP_OFFSET, last + 1),
  );

/** Whether `seen` names `tab`, with `stamp` or a later one. */
export const includes = (seen: Seen, tab: string, stamp: number): boolean =>
  Object.hasOwn(seen, tab) && seen[tab]! >= stamp;

/**
 * The same, for a stamp that is known to have been stored once. If its tab is no longer named, the
 * state holds it unless it is later than all that were forgotten.
 */
export function includesStored(seen: Seen, tab: string, stamp: number): boolean {
  if (Object.hasOwn(seen, tab)) return includes(seen, tab, stamp);
  return isDated(stamp) ? wasDroppedByAge(seen, stamp) : includes(seen, FORGOTTEN, stamp);
}

/** Whether a text with `seen` was saved after, or at the same time as, one with `known`. */
export const hasNews = (seen: Seen, known: Seen): boolean =>
  Object.entries(seen).some(([tab, stamp]) => !includesStored(known, tab, stamp));

/** `seen`, with the tabs that have long been quiet under one key, unless they are `active`. */
export function forgetQuietTabs(seen: Seen, active: ReadonlySet<string>): Seen {
  const latestFirst = Object.entries(seen)
    .filter(([tab, stamp]) => tab !== FORGOTTEN && !isDated(stamp))
    .sort(([, a], [, b]) => b - a);
  const next = { ...seen };
  for (const [rank, [tab, stamp]] of latestFirst.entries()) {
    const isQuiet = rank >= MAX_TABS || (rank >= MIN_TABS && latestFirst[0]![1] - stamp > HOUR);
    if (!isQuiet || active.has(tab)) continue;
    next[FORGOTTEN] = Math.max(next[FORGOTTEN] ?? 0, stamp);
    delete next[tab];
  }
  return next;
}
