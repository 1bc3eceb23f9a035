import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createRoot } from "solid-js";

/** Whether this run is on the dev builds, ours and Solid's, or on the production builds. */
export { isDev } from "../src/is-dev.ts";

/** Passed to every `fc.assert`, so that a failure repeats. */
export const seeded = { seed: 20261221, numRuns: 200 };

const roots = new Set<() => void>();

/** Runs `body` under an owner that ends with the test, or sooner through `dispose`. */
export function inRoot<T>(body: (dispose: () => void) => T): T {
  return createRoot((dispose) => {
    const end = () => {
      roots.delete(end);
      dispose();
    };
    roots.add(end);
    return body(end);
  });
}

export function disposeRoots(): void {
  roots.forEach((end) => end());
}

/** Waits for the next macrotask, by which time every microtask has run. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Whether the garbage collector can free what `reference` points to. */
export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  for (let attempt = 0; attempt < 5; attempt++) {
    await nextTask();
    collect();
    if (!reference.deref()) return true;
  }
  return false;
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** `{ next: { next: … } }`, with `levels` objects. */
export function nested(levels: number) {
  type Link = { next?: Link };
  let link: Link = {};
  while (--levels) link = { next: link };
  return link;
}

/** Builds a major's `observe` from its way to run a tracked function and to flush. */
export function createObserve(track: (read: () => void) => void, settle: () => void) {
  /** A reader of `read`. Its getters flush first; `reruns` leaves out the first run. */
  return function observe<T>(read: () => T) {
    const seen: T[] = [];
    const stop = inRoot((dispose) => {
      track(() => void seen.push(read()));
      return dispose;
    });
    settle();
    return {
      stop,
      get seen() {
        settle();
        return seen;
      },
      get value() {
        return this.seen.at(-1);
      },
      get reruns() {
        return this.seen.length - 1;
      },
    };
  };
}
