import { createSignal, latest } from "solid-js";
import type { Accessor } from "solid-js";
import type { HeldWrites } from "../../src/values/backing.types.ts";
import { isServer } from "./reactivity.ts";

/** A key's value in a box, or nothing where the key is absent. */
type Entry = [value: unknown] | undefined;

/** What the writes of one flush took the place of. */
interface Before {
  entries: Map<unknown, Entry>;
  /** The order of the keys, if one was deleted while a reader listed them. */
  order?: unknown[];
}

/**
 * The writes to a Map or a Set that some readers must not see yet, as a transition holds them.
 *
 * Each flush's writes get a signal that goes from what they replaced to nothing. Solid holds that
 * signal as it holds all else that was written with it, so a reader is shown both or neither.
 */
class HeldBySignals implements HeldWrites {
  /** The signal alone keeps what was replaced alive, so that goes when Solid is done with it. */
  #flushes: { read: Accessor<Before | undefined>; before: WeakRef<Before> }[] = [];

  record(key: unknown, previous: Entry, getOrder?: () => unknown[]): void {
    this.#flushes = this.#flushes.filter(({ read }) => read());
    const last = this.#flushes.at(-1);
    let before = last && latest(last.read);
    if (!before) {
      before = { entries: new Map() };
      const [read, write] = createSignal<Before | undefined>(before, { ownedWrite: true });
      write(undefined);
      this.#flushes.push({ read, before: new WeakRef(before) });
    }
    if (!before.entries.has(key)) before.entries.set(key, previous);
    before.order ??= getOrder?.();
  }

  rewind(
    now: () => Iterable<[unknown, unknown]>,
    only?: [key: unknown],
  ): Map<unknown, unknown> | undefined {
    let entries: Map<unknown, unknown> | undefined;
    for (let index = this.#flushes.length; index--;) {
      const { read, before: reference } = this.#flushes[index]!;
      const before = reference.deref();
      if (!before || (only && !before.entries.has(only[0]))) continue;
      // The reader reruns when the transition ends, and `isPending` learns of it.
      if (!read()) continue;
      const shown = (entries ??= new Map(only ? [] : now()));
      for (const key of only ?? before.entries.keys()) {
        const entry = before.entries.get(key);
        if (entry) shown.set(key, entry[0]);
        else shown.delete(key);
      }
      for (const key of (!only && before.order) || []) {
        const value = shown.get(key);
        if (shown.delete(key)) shown.set(key, value);
      }
    }
    return entries;
  }
}

/** What a Map's readers must not see yet. */
export const createHeldWrites = (): HeldWrites | undefined =>
  isServer ? undefined : new HeldBySignals();
