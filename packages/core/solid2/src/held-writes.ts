import { createSignal, untrack } from "solid-js";
import type { Accessor } from "solid-js";
import type { HeldWrites } from "../../src/values/backing.types.ts";
import { createLatch, isServer } from "./reactivity.ts";

/** What a write took the place of: nothing for an absent key, or else its value. */
type Before = [value?: unknown];

/**
 * Each written key gets a signal that goes from what the key held to `undefined`. Solid holds that
 * signal as it holds all else that was written with it, so a reader is shown both or neither.
 */
class HeldBySignals implements HeldWrites {
  readonly #signals = new Map<unknown, Accessor<Before | undefined>>();
  /** The order of the keys before one was deleted, if a reader was listing them. */
  #order: unknown[] | undefined;
  #sweepAt = 0;

  /** Writes are held only once this is true. */
  readonly #isInPlace: Accessor<boolean> | undefined;

  constructor(mayShowEarly?: boolean) {
    if (!mayShowEarly) return;
    const [isInPlace, set] = createLatch();
    set();
    this.#isInPlace = isInPlace;
  }

  record(key: unknown, before: Before, getOrder?: () => unknown[]): void {
    if (this.#isInPlace?.() === false) return;
    // Code that flushes in a loop never reaches the microtask.
    if (this.#signals.size >= this.#sweepAt) {
      if (!this.#sweepAt) queueMicrotask(() => (this.#sweep(), (this.#sweepAt = 0)));
      this.#sweep();
      this.#sweepAt = 2 * this.#signals.size + 8;
    }
    this.#order ??= getOrder?.();
    if (this.#signals.get(key)?.()) return;
    const [read, write] = createSignal<Before | undefined>(before, { ownedWrite: true });
    write(undefined);
    this.#signals.set(key, read);
  }

  /** Forgets the writes that every reader has been shown. */
  #sweep(): void {
    for (const [key, read] of this.#signals) if (!read()) this.#signals.delete(key);
    if (!this.#signals.size) this.#order = undefined;
  }

  rewind(
    now: () => Iterable<[unknown, unknown]>,
    only?: [key: unknown],
  ): Map<unknown, unknown> | undefined {
    let entries: Map<unknown, unknown> | undefined;
    for (const key of only ?? this.#signals.keys()) {
      const read = this.#signals.get(key);
      // Tracked only where it is held, so that the reader reruns when the transition ends.
      const before = read && untrack(read) && read();
      if (!before) continue;
      entries ??= new Map(only ? [] : now());
      if (before.length) entries.set(key, before[0]);
      else entries.delete(key);
    }
    if (!entries || only) return entries;
    const earlier = (this.#order ?? []).filter((key) => entries.has(key));
    return new Map([...earlier, ...entries.keys()].map((key) => [key, entries.get(key)]));
  }
}

/**
 * What a Map's readers must not see yet. With `mayShowEarly`, nothing is held while the write that
 * put the Map in its store is: a reader who has it by then has it from an optimistic store.
 */
export const createHeldWrites = (mayShowEarly?: boolean): HeldWrites | undefined =>
  isServer ? undefined : new HeldBySignals(mayShowEarly);
