import { untrack } from "@x/core";

/**
 * Calls `fn` untracked, and passes `this` on. The caller evaluates the arguments, so they are
 * still tracked.
 *
 * @example
 * createMemo(() => untrackCall(format, amount())); // follows `amount`, whatever `format` reads
 */
export function untrackCall<This, Args extends unknown[], R>(
  this: This,
  fn: (this: This, ...args: Args) => R,
  ...args: Args
): R {
  return untrack(() => fn.apply(this, args));
}
