import { isDated } from "./compat/dated-stamps.ts";
import type { Entry } from "./format.ts";
import { isRecent, now } from "./lag.ts";
import { randomId } from "./random-id.ts";
import { includes, includesStored, nextStamp } from "./seen.ts";
import type { Seen } from "./seen.ts";
import { apply } from "./tree/apply.ts";
import type { Delta } from "./tree/delta.types.ts";
import { compareLayouts, layoutAfter } from "./tree/layout.ts";
import type { Layout } from "./tree/layout.ts";
import type { Tree } from "./tree/tree.ts";

/** A state, and the entries that it includes. */
export interface Replayed {
  state: Tree;
  seen: Seen;
  layout: Layout;
}

/**
 * How far an entry has come.
 *
 * - `"unsent"`: it is in this tab's memory alone.
 * - `"noted"`: it is in a note, for any tab to store.
 * - `"stored"`: it has been in the stored text, though another save may have overwritten that.
 */
type Progress = "unsent" | "noted" | "stored";

interface Kept {
  entry: Entry;
  progress: Progress;
  /** When it was learnt, or last found missing from the stored text. */
  since: number;
}

const keyOf = ({ by, at }: Entry): string => `${by} ${at}`;

/** What follows from `entry`, which has led to `state`. */
const advance = ({ seen, layout }: Replayed, entry: Entry, state: Tree): Replayed => ({
  state,
  seen: { ...seen, [entry.by]: entry.at },
  layout: layoutAfter(layout, entry.delta, keyOf(entry)),
});

/** A text that does not name an entry's tab can hold the entry only if that was ever stored. */
const holds = (seen: Seen, { entry: { by, at }, progress }: Kept): boolean =>
  (progress === "stored" ? includesStored : includes)(seen, by, at);

/**
 * The recent entries of this tab and of others. A storage with no lock lets one save overwrite
 * another that it never saw, so an entry is kept for a while after it was stored, and is replayed
 * on any stored state that lacks it. That state's `seen` alone says whether it does.
 */
export class Journal {
  readonly tab = randomId();
  readonly #kept = new Map<string, Kept>();
  #lastStamp = 0;

  /** This tab's next stamp, for an entry or a save that follows `seen`. */
  stamp(seen: Seen): number {
    return (this.#lastStamp = nextStamp(seen, this.#lastStamp));
  }

  /** Adds the changes by which this tab has led `from` one state `to` another. */
  add(delta: Delta, version: number, from: Replayed, to: Tree): Replayed {
    return advance(from, this.#keep({ version, delta, layout: from.layout }, from.seen), to);
  }

  /**
   * Gives new stamps to the entries whose save failed. After hours, their old ones may be among
   * those that the text has forgotten, and a save that overwrote them would seem to hold them.
   */
  restampUnsent(seen: Seen): Seen {
    const unsent = this.#own().filter(({ progress }) => progress === "unsent");
    for (const { entry } of unsent) this.#kept.delete(keyOf(entry));
    for (const { entry } of unsent) seen = { ...seen, [this.tab]: this.#keep(entry, seen).at };
    return seen;
  }

  /** Takes note of entries that were found in a text or in a note. */
  learn(entries: readonly Entry[], progress: "noted" | "stored"): void {
    for (const entry of entries) {
      const kept = this.#kept.get(keyOf(entry));
      if (kept && kept.progress !== "stored") kept.progress = progress;
      if (!kept && entry.by !== this.tab) {
        this.#kept.set(keyOf(entry), { entry, progress, since: now() });
      }
    }
  }

  /** Takes all the entries that are in notes now. A note is removed only once it has been stored. */
  learnNoted(entries: readonly Entry[]): void {
    const noted = new Set(entries.map(keyOf));
    for (const [key, kept] of this.#kept) {
      if (kept.progress === "noted" && !noted.has(key)) kept.progress = "stored";
    }
    this.learn(entries, "noted");
  }

  /** The stamp of the last of this tab's entries that was ever stored, if it is still kept. */
  lastStored(): number | undefined {
    return this.#own().findLast(({ progress }) => progress === "stored")?.entry.at;
  }

  /**
   * Notes which entries the stored text holds, and lets go of those that no save can overwrite any
   * more. On a storage that `isAtomic`, none can. An entry that is due to be stored is never let go.
   */
  settle(seen: Seen, version: number, isAtomic: boolean): void {
    const due = new Set(this.missingFrom(seen, version));
    for (const [key, kept] of this.#kept) {
      const isHeld = holds(seen, kept);
      if (isHeld) kept.progress = "stored";
      // A later text may drop a dated stamp with no trace, and then seem to lack its entry.
      const isSafe = isHeld && (isAtomic || isDated(kept.entry.at));
      if (due.has(kept.entry)) kept.since = now();
      else if (isSafe || !isRecent(kept.since)) this.#kept.delete(key);
    }
  }

  /** The entries that `seen` lacks and that can follow it, oldest first. */
  missingFrom(seen: Seen, version: number): Entry[] {
    const reached = { ...seen };
    return [...this.#kept.values()]
      .filter((kept) => kept.entry.version === version && !holds(seen, kept))
      .map(({ entry }) => entry)
      .sort((a, b) => a.at - b.at)
      .filter(({ by, at, after }) => {
        // To skip an entry of another tab would tell that tab that it is stored.
        const canFollow = by === this.tab || !after || includesStored(reached, by, after);
        if (canFollow) reached[by] = at;
        return canFollow;
      });
  }

  replay(replayed: Replayed, version: number): Replayed {
    for (const entry of this.missingFrom(replayed.seen, version)) {
      const isAligned = compareLayouts(entry.layout, replayed.layout);
      replayed = advance(
        replayed,
        entry,
        apply(replayed.state, entry.delta, "override", isAligned),
      );
    }
    return replayed;
  }

  /** The tabs whose entries are kept. */
  activeTabs(): Set<string> {
    return new Set(Array.from(this.#kept.values(), ({ entry }) => entry.by));
  }

  forget(which: "all" | "others" | "stored"): void {
    for (const [key, { entry, progress }] of this.#kept) {
      const isKept =
        which === "others" ? entry.by === this.tab : which === "stored" && progress !== "stored";
      if (!isKept) this.#kept.delete(key);
    }
  }

  #keep(
    { version, delta, layout }: Pick<Entry, "version" | "delta" | "layout">,
    seen: Seen,
  ): Entry {
    const after = this.#own().at(-1)?.entry.at ?? 0;
    const entry = { by: this.tab, at: this.stamp(seen), after, version, delta, layout };
    this.#kept.set(keyOf(entry), { entry, progress: "unsent", since: now() });
    return entry;
  }

  #own(): Kept[] {
    return [...this.#kept.values()].filter(({ entry }) => entry.by === this.tab);
  }
}
