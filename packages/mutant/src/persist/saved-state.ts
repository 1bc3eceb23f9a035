import { nameDroppedTabs } from "./compat/dropped-tabs.ts";
import { decode, decodeLines, encode, encodeLine, NewerDataError } from "./format.ts";
import type { Saved } from "./format.ts";
import { NoteKeeper } from "./note-keeper.ts";
import { openText } from "./open-text.ts";
import { Replica } from "./replica.ts";
import type { Settings } from "./settings.types.ts";
import { backUp } from "./storage/backup.ts";
import type { Reading, Slot } from "./storage/slot.ts";
import { isThenable } from "./storage/task.ts";
import type { Task } from "./storage/task.ts";
import type { TabState } from "./tab-state.ts";

/** Each attempt that fails is another tab's success, so this many means that something is amiss. */
const MAX_ATTEMPTS = 100;

/**
 * How the stored text stands to the replica.
 *
 * - `"taken"`: the replica has it, or there is none.
 * - `"upgraded"`: the replica has what `migrate` or `adopt` made of it. It is due a backup and a save.
 * - `"cleared"`: it is cleared data that a late save brought back. It is due a save.
 * - `"unreadable"`: it is not in the store. It is backed up before a save.
 * - `"newer"`: it is never overwritten.
 */
type Standing = "taken" | "upgraded" | "cleared" | "unreadable" | "newer";

/** Keeps a replica and one key of a storage in step. Its tasks throw when the storage does. */
export class SavedState {
  readonly replica: Replica;
  readonly #notes: NoteKeeper | undefined;
  /** What the storage held when it was last read or written. */
  #text: string | null | undefined;
  #standing: Standing = "taken";
  /** How many calls of `clear` are waiting for their turn. */
  #dueClears = 0;

  constructor(
    readonly tab: TabState,
    readonly slot: Slot,
    readonly settings: Settings,
  ) {
    this.replica = new Replica(tab, settings.version, slot.isAtomic);
    this.#notes = slot.notes && new NoteKeeper(slot.notes, this.replica, settings.report);
  }

  /** Whether the storage must be written even if the store has not changed. */
  get isBehind(): boolean {
    const standing = this.#standing;
    return standing === "upgraded" || standing === "cleared" || this.replica.unstored().length > 0;
  }

  /** Brings in what the storage holds, if that is news, and what the `event` that announced it says. */
  *pull(event?: StorageEvent): Task {
    const reading = yield* this.slot.read();
    if (this.#dueClears) return;
    if (event && this.slot.isSourceOf?.(event, reading)) this.#overhear(event);
    this.#load(() => (reading.text === this.#text ? undefined : this.#take(reading)));
    this.replica.settle();
    this.tab.forgetActions();
  }

  /** Saves the store, after taking in what other tabs saved. */
  *push(): Task {
    for (let attempt = 0; this.isBehind || this.tab.hasChanges(); attempt++) {
      if (attempt === MAX_ATTEMPTS) throw new Error("other tabs kept saving first");
      yield* this.pull();
      if (this.#dueClears || this.#standing === "newer") return;
      this.replica.restampUnsent();
      this.replica.recordChanges();
      if (!this.isBehind || (yield* this.#write())) return;
    }
  }

  /** What has changed until this call is never saved, even if the task has to wait. */
  remove(): Task {
    this.#dueClears++;
    return this.#remove();
  }

  /** Call it at the first change after a save. One that follows a clear is not of the old data. */
  checkForClear(): void {
    const { replica } = this;
    if (!replica.saved) return;
    const note = (isEmpty: boolean): void => void (replica.changedAfterClear = isEmpty);
    // The save that follows reports a storage that fails.
    try {
      const isEmpty = this.slot.isEmpty();
      if (isThenable(isEmpty)) isEmpty.then(note, () => {});
      else note(isEmpty);
    } catch {
      note(false);
    }
  }

  learnDefaults(): void {
    this.#load(() => this.replica.learnDefaults());
  }

  /** Puts what is unsaved where it outlasts a page that closes before an asynchronous save ends. */
  leaveNote(): void {
    if (this.#text === undefined || this.#standing === "newer" || this.#dueClears) return;
    this.#notes?.leave();
  }

  /** Takes what a `storage` event says. The text that is stored by now may no longer show it. */
  #overhear({ oldValue, newValue }: StorageEvent): void {
    const { replica } = this;
    const saved = decodeQuietly(newValue ?? oldValue);
    if (!saved) return;
    if (newValue !== null) {
      if (this.#text !== null) replica.overhear(saved);
    } else if (replica.lineage.has(saved.id)) {
      replica.clear("elsewhere", saved.seen);
      this.#text = null;
      this.#standing = "taken";
    } else replica.lineage.noteCleared(saved.id, saved.seen);
  }

  /** Runs `prepare`, and brings the store up to date. It reports what fails. */
  #load(prepare: () => Standing | void): void {
    const { replica } = this;
    const previous = replica.saved;
    let isLoaded = false;
    try {
      const standing = prepare() ?? this.#standing;
      // Until the data is known to be in the store, saving must not destroy it.
      this.#standing = replica.saved && replica.saved !== previous ? "unreadable" : standing;
      if (standing !== "unreadable" && standing !== "newer") this.#notes?.collect(replica.saved);
      const text = this.#text;
      replica.load(() => {
        isLoaded = true;
        if (text === this.#text) this.#standing = standing;
      });
    } catch (error) {
      if (isLoaded) return this.settings.report("loaded", error);
      replica.saved &&= previous;
      replica.journal.forget("others");
      const problem = error instanceof NewerDataError ? "newer" : "unreadable";
      this.#standing = this.#text == null ? "taken" : problem;
      this.settings.report(problem, error);
    }
  }

  #take({ text, appended }: Reading): Standing {
    const { replica } = this;
    const isFirst = this.#text === undefined;
    const basis = this.#standing === "taken" && replica.saved;
    this.#text = text;
    if (text === null) {
      if (replica.saved || !replica.lineage.isEmpty) replica.clear("elsewhere");
      return "taken";
    }
    const mend = (saved: Saved): Saved =>
      nameDroppedTabs(saved, replica.saved, (isFirst && this.slot.notes?.collect()) || []);
    const complete = (older: Saved): Saved => {
      this.#notes?.collect(older);
      return { ...older, ...replica.journal.replay(older, older.version) };
    };
    const [saved, isUpgraded] =
      appended && basis
        ? [mend(decodeLines(basis, appended)), false]
        : openText(text, this.settings, this.tab, { mend, complete });
    if (!replica.accept(saved, isFirst)) return "cleared";
    return isUpgraded ? "upgraded" : "taken";
  }

  /** Says whether it was written, and not forestalled by another tab. */
  *#write(): Task<boolean> {
    const { replica, settings } = this;
    const next = replica.nextSaved();
    const standing = this.#standing;
    try {
      const isDueBackup = standing === "upgraded" || standing === "unreadable";
      if (isDueBackup) yield* backUp(settings.getStorage(), settings.key, this.#text!);
    } catch (error) {
      // Data that fills half of a storage never has room for a copy, and the user's edits come first.
      if (standing !== "upgraded" || !replica.unstored().length) throw error;
      settings.report("noBackup", error);
    }
    const basis = standing === "taken" ? replica.saved : undefined;
    const text = yield* this.slot.write(
      () => encode(next),
      basis && (() => encodeLine(next, replica.deltaBetween(basis.state, next.state))),
    );
    if (text === undefined) return false;
    this.#text = text;
    this.#standing = "taken";
    replica.noteStored(next);
    this.#notes?.collect(next);
    settings.onStored();
    return true;
  }

  *#remove(): Task {
    try {
      this.slot.notes?.collect(() => true);
      yield* this.slot.remove();
    } finally {
      this.#dueClears--;
    }
    this.replica.clear("here");
    this.#text = null;
    this.#standing = "taken";
    this.settings.onStored();
  }
}

/** The text of an event may be anything. If it is still stored, the read that follows reports it. */
function decodeQuietly(text: string | null): Saved | undefined {
  try {
    return text ? decode(text, Infinity) : undefined;
  } catch {
    return undefined;
  }
}
