import type { Entry, Saved } from "./format.ts";
import { Journal } from "./journal.ts";
import type { Replayed } from "./journal.ts";
import { separateKeys, withKeysOf } from "./keys.ts";
import { Lineage } from "./lineage.ts";
import { forgetQuietTabs, hasNews, includes } from "./seen.ts";
import type { Seen } from "./seen.ts";
import type { Stored, TabState, Unsaved } from "./tab-state.ts";
import { fillDefaults, findDeleted } from "./tree/defaults.ts";
import type { Delta, Step } from "./tree/delta.types.ts";
import { diffStates } from "./tree/diff.ts";
import { compareLayouts } from "./tree/layout.ts";
import { escapeText } from "./tree/tree.ts";
import type { Tree } from "./tree/tree.ts";

/** Entries that take more characters than this are not worth their room in a storage. */
const MAX_RECENT_LENGTH = 100_000;

/**
 * This tab's copy of the data, in three layers: what is `saved`, the journal's entries that it
 * lacks, and the store's unsaved changes. It reads and writes no storage.
 */
export class Replica {
  /** The last data that was read or written. */
  saved: Saved | undefined;
  readonly journal = new Journal();
  readonly lineage: Lineage;
  /** Whether the storage was found empty before the first of the unsaved changes was made. */
  changedAfterClear = false;
  /** The first two layers, with the defaults filled in. */
  #working: Replayed;
  /** What the next load does with unsaved changes, if one is due. */
  #dueLoad: Unsaved | undefined;
  /** Whether the store still holds cleared data, which its next change saves anew. */
  #holdsCleared = false;
  #lastStep: Step | undefined;

  constructor(
    readonly tab: TabState,
    readonly version: number,
    readonly isAtomic: boolean,
  ) {
    this.lineage = new Lineage(isAtomic);
    this.#working = { state: tab.defaults, seen: {}, layout: {} };
  }

  /** Takes stored data, unless it is cleared data that a late save brought back. */
  accept(saved: Saved, isFirst: boolean): boolean {
    const kinship = this.lineage.kinshipOf(saved);
    if (kinship === "cleared") return false;
    if (kinship === "successor") this.clear("elsewhere");
    if (kinship === "stranger") this.forgetRaces();
    // Each save has a new stamp, so this is an earlier text that was put back. No old entry goes on it.
    if (this.saved && !hasNews(saved.seen, this.saved.seen)) this.settle();
    this.lineage.join(saved, isFirst);
    this.journal.learn(saved.recent, "stored");
    this.saved = saved;
    this.#dueLoad ??= isFirst ? "keep" : "keep unless stored too";
    return true;
  }

  /** Takes the entries of a save that may have been overwritten since. */
  overhear(saved: Saved): void {
    if (this.lineage.wasCleared(saved.id) || this.lineage.kinshipOf(saved) !== "same") return;
    this.lineage.join(saved);
    this.journal.learn(saved.recent, "stored");
  }

  /** What is stored next stands as it is, as no save of ours can be racing with it. */
  forgetRaces(): void {
    this.lineage.leave();
    this.journal.forget("stored");
  }

  /** Gives up the data, which was removed from the storage when it held `seen`. */
  clear(where: "here" | "elsewhere", seen: Seen = this.saved?.seen ?? {}): void {
    this.lineage.leave(seen);
    this.journal.forget("all");
    this.saved = undefined;
    this.#working = { state: this.tab.defaults, seen: {}, layout: {} };
    this.#holdsCleared = true;
    this.#dueLoad = where === "here" ? undefined : this.changedAfterClear ? "keep" : "drop";
  }

  /** Makes the store's present state no change, until it changes again. */
  dropChanges(): void {
    this.tab.dropChanges();
    this.#holdsCleared = true;
  }

  learnDefaults(): void {
    if (!this.tab.learnDefaults()) return;
    if (this.saved) this.#dueLoad ??= "keep unless stored too";
    else this.#working = this.#replay();
  }

  /** Brings the store up to date, if it is not. */
  load(onLoaded: () => void): void {
    const isBehind = this.journal.missingFrom(this.#working.seen, this.version).length > 0;
    const unsaved = this.#dueLoad ?? (isBehind && "keep unless stored too");
    this.#dueLoad = undefined;
    if (!unsaved) return;
    let working: Replayed;
    const getStored = (): Stored => {
      working = this.#replay();
      const isAligned = compareLayouts(this.#working.layout, working.layout);
      return { state: working.state, isAligned };
    };
    this.tab.load(getStored, unsaved, this.#holdsCleared, () => {
      this.#working = working;
      this.#holdsCleared = this.changedAfterClear = false;
      onLoaded();
    });
  }

  /** Moves the unsaved changes into the journal. Throws if one cannot be saved. */
  recordChanges(): void {
    if (!this.tab.hasChanges()) return;
    const { state } = this.#working;
    const { to, delta } = this.tab.takeChanges(this.#holdsCleared ? state : undefined);
    this.#holdsCleared = this.changedAfterClear = false;
    if (!delta) return;
    const next = withKeysOf(state, to, this.tab.keys?.map(escapeText)) as Tree;
    this.#working = this.journal.add(delta, this.version, this.#working, next);
    this.#lastStep = { from: state, to: next, delta };
  }

  /** Call it before a save, while no other is under way. */
  restampUnsent(): void {
    this.#working = { ...this.#working, seen: this.journal.restampUnsent(this.#working.seen) };
  }

  /** What takes one whole state to another. */
  deltaBetween(from: Tree, to: Tree): Delta | undefined {
    const step = this.#lastStep;
    return step?.from === from && step.to === to ? step.delta : diffStates(from, to);
  }

  /** The entries that the store has, and the storage lacks. */
  unstored(): Entry[] {
    const missing = this.journal.missingFrom(this.saved?.seen ?? {}, this.version);
    return missing.filter(({ by, at }) => includes(this.#working.seen, by, at));
  }

  /** What to store. Throws if a part of it cannot be saved. */
  nextSaved(): Saved {
    const { journal } = this;
    const { state, seen, layout } = this.#working;
    this.tab.refuseUnsaveable(state);
    const { id, began, replaces } = this.saved ?? this.lineage.begin();
    const entries = this.isAtomic ? [] : this.unstored();
    const recent = JSON.stringify(entries).length > MAX_RECENT_LENGTH ? [] : entries;
    const deleted = findDeleted(state, this.tab.defaults, this.saved?.deleted);
    return {
      version: this.version,
      id,
      began,
      replaces,
      seen: forgetQuietTabs({ ...seen, [journal.tab]: journal.stamp(seen) }, journal.activeTabs()),
      layout,
      deleted,
      recent,
      state,
    };
  }

  noteStored(saved: Saved): void {
    this.saved = saved;
    this.lineage.join(saved);
    this.settle();
  }

  /** Lets go of the entries that no save can overwrite any more. */
  settle(): void {
    this.journal.settle(this.saved?.seen ?? {}, this.version, this.isAtomic);
  }

  #replay(): Replayed {
    const { saved, tab } = this;
    const state = saved
      ? fillDefaults(separateKeys(saved.state, tab.keys), tab.defaults, saved.deleted)
      : tab.defaults;
    const { seen = {}, layout = {} } = saved ?? {};
    return this.journal.replay({ state, seen, layout }, this.version);
  }
}
