/** The longest that one tab's view of a storage is taken to lag behind another's, in milliseconds. */
export const MAX_LAG = 30_000;

/** A moment in this page's life. Unlike the date, it never jumps and never goes back. */
export const now = (): number => performance.now();

/** Whether another tab may not yet have heard of what happened at `moment`. */
export const isRecent = (moment: number): boolean => now() - moment < MAX_LAG;
