import { createRenderEffect, createRoot, untrack } from "solid-js";
import type { Accessor } from "solid-js";
import { createLatch } from "./reactivity.ts";

/** Runs `body` as the cleanup that an effect returns. */
function asEffectCleanup<T>(body: () => T): T {
  let getResult = body;
  const run = (): void => {
    const result = body();
    getResult = () => result;
  };
  createRoot((dispose) => {
    createRenderEffect(
      () => {},
      () => run,
      { transparent: true },
    );
    return dispose;
  })();
  return getResult();
}

/**
 * Only a setter shows a store's pending writes, and Solid's dev build refuses to open one in
 * `onCleanup`, even to read. This is the way round that, and is in our dev build alone.
 */
export class CleanupReads {
  /** A signal for each recent write, which turns true once Solid has shown it to readers. */
  #writes: Accessor<boolean>[] = [];

  noteWrite(): void {
    // A long run of writes in one tick needs no more than its first and its last.
    if (this.#hasPending() && this.#writes.length > 100) this.#writes.pop();
    const [isShown, setShown] = createLatch();
    setShown();
    this.#writes.push(isShown);
  }

  #hasPending(): boolean {
    this.#writes = this.#writes.filter((isShown) => !untrack(isShown));
    return this.#writes.length > 0;
  }

  /** Runs `body` where it sees the latest values: in the setter that `open` opens, if it must. */
  read<T>(body: () => T, open: (body: () => T) => T, seesEveryWrite: boolean): T {
    if (seesEveryWrite && !this.#hasPending()) return untrack(body);
    let hasOpened = false;
    try {
      return open(() => ((hasOpened = true), body()));
    } catch (error) {
      if (hasOpened) throw error;
      return asEffectCleanup(() => open(body));
    }
  }
}
