import type { Entry, Seen } from "./format.ts";
import { apply } from "./tree/apply.ts";
import type { Delta } from "./tree/delta.types.ts";
import type { Tree } from "./tree/tree.ts";

/** The longest that one tab's view of a storage is taken to lag behind another's, in milliseconds. */
export const MAX_LAG = 30_000;

/** How long an entry that was overwritten waits to be stored again. */
const RESTORE_FOR = 600_000;

/** How long a tab stays in `seen`. It is far longer than any entry is kept. */
const SEEN_FOR = 3_600_000;

/** A state, and the entries that it includes. */
export interface Replayed {
  state: Tree;
  seen: Seen;
}

export const randomId = (): string => Math.random().toString(36).slice(2);

export const includes = (seen: Seen, { by, at }: Entry): boolean =>
  Object.hasOwn(seen, by) && seen[by]! >= at;

/**
 * The recent entries of this tab and of others. A storage with no lock lets one save overwrite
 * another that it never saw, so an entry is kept for a while after it was stored, and is replayed
 * on any stored state that lacks it.
 */
export class Journal {
  readonly tab = randomId();
  /** By tab and time, each with the time at which it was first known to be stored. */
  readonly #entries = new Map<string, { entry: Entry; storedAt?: number }>();
  #last: Entry | undefined;

  /** Adds changes of this tab. */
  add(delta: Delta, version: number): Entry {
    const last = this.#last;
    const at = Math.max(Date.now(), (last?.at ?? 0) + 1);
    const after = last && this.#entries.has(keyOf(last)) ? last.at : 0;
    const entry = (this.#last = { by: this.tab, at, after, version, delta });
    this.#entries.set(keyOf(entry), { entry });
    return entry;
  }

  /** Adds other tabs' entries, unless they are kept already. */
  learn(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (entry.by === this.tab || this.#entries.has(keyOf(entry))) continue;
      this.#entries.set(keyOf(entry), { entry, storedAt: Date.now() });
    }
  }

  /** Notes what is stored, and lets go of what has been so for `keepFor` milliseconds. */
  confirm(seen: Seen, keepFor: number): void {
    const now = Date.now();
    for (const [key, kept] of this.#entries) {
      const isStored = includes(seen, kept.entry);
      if (isStored) kept.storedAt ??= now;
      const age = now - (kept.storedAt ?? now);
      if (age >= (isStored ? keepFor : RESTORE_FOR)) this.#entries.delete(key);
    }
  }

  /** The entries that `seen` lacks and that can follow it, oldest first. */
  missingFrom(seen: Seen, version: number): Entry[] {
    const missing: Entry[] = [];
    for (const { entry } of this.#entries.values()) {
      if (entry.version === version && !includes(seen, entry)) missing.push(entry);
    }
    const reached = new Map(Object.entries(seen));
    return missing
      .sort((a, b) => a.at - b.at)
      .filter(({ by, at, after }) => {
        // To skip an entry of another tab would tell that tab that it is stored.
        const canFollow = by === this.tab || after <= (reached.get(by) ?? 0);
        if (canFollow) reached.set(by, at);
        return canFollow;
      });
  }

  replay({ state, seen }: Replayed, version: number): Replayed {
    for (const { by, at, delta } of this.missingFrom(seen, version)) {
      state = apply(state, delta, "override");
      seen = { ...seen, [by]: at };
    }
    return { state, seen };
  }

  forget(which: "all" | "others" | "stored"): void {
    for (const [key, { entry, storedAt }] of this.#entries) {
      const isKept =
        which === "others" ? entry.by === this.tab : which === "stored" && storedAt === undefined;
      if (!isKept) this.#entries.delete(key);
    }
  }
}

const keyOf = ({ by, at }: Entry): string => `${by} ${at}`;

/** `seen`, less the tabs that have long been quiet. */
export function pruneSeen(seen: Seen): Seen {
  const oldest = Date.now() - SEEN_FOR;
  return Object.fromEntries(Object.entries(seen).filter(([, at]) => at > oldest));
}
