import { copy, current, isDev, isSame } from "@x/core";
import { listen } from "./readable-ref.ts";

/** How the engines, and a Map or a Set from `current`, word a write to frozen data. */
const REFUSAL = /read.?only|extensible|delete|redefine|writable|frozen/;

/**
 * Gives `listener` frozen copies, as the store itself has no previous value to give.
 *
 * A listener written for release 0.1 may change what it gets. If that fails, it is called again with
 * whole copies of its own, and gets those from then on.
 */
export function listenDeep<T>(
  source: () => T,
  listener: (value: T, previous: T) => void,
): () => void {
  let needsOwnCopies = false;
  const call = (value: T, previous: T): void => {
    if (needsOwnCopies) return listener(copy(value), copy(previous));
    try {
      listener(value, previous);
    } catch (error) {
      if (!(error instanceof TypeError && REFUSAL.test(error.message))) throw error;
      needsOwnCopies = true;
      call(value, previous);
      if (isDev) {
        console.warn(
          "[@x/ref] A listener of on() changed its frozen argument, so it was called again, and now gets a copy of the whole value at each change. Copy the part that it changes.",
        );
      }
    }
  };
  return listen(
    () => current(source()),
    (value, previous) => isSame(value, previous) || call(value, previous),
  );
}
