// Release 0.2.0 shares format 3, and a tab that runs it may still be open. Its stamps are plain
// dates, and at each save it drops from `seen` those that are over an hour old, leaving no trace.

/** Added to the date in our stamps. To 0.2.0 they lie 30,000 years ahead, so it never drops one. */
export const STAMP_OFFSET = 1e15;

/** An hour, less a minute for the time that passes between a save's stamp and the dropping. */
const DROPPED_AFTER = 3_540_000;

/** Whether 0.2.0 made this stamp. */
export const isDated = (stamp: number): boolean => stamp < STAMP_OFFSET / 2;

/** Whether `seen` shows a save by 0.2.0 that came late enough to drop `stamp`. */
export const wasDroppedByAge = (seen: Record<string, number>, stamp: number): boolean =>
  Object.values(seen).some((other) => isDated(other) && other > stamp + DROPPED_AFTER);
