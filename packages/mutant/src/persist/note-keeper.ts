import type { Entry, Saved } from "./format.ts";
import type { Replica } from "./replica.ts";
import { includes, includesStored } from "./seen.ts";
import type { Settings } from "./settings.types.ts";
import type { Note, Notes } from "./storage/slot.ts";

const wasStored = ({ storedUpTo = 0 }: Note, { at }: Entry): boolean => at <= storedUpTo;

/** Whether `saved` holds all of a note, or is other data than the note was for. */
function isDone(note: Note, saved: Saved | undefined): boolean {
  if (note.id !== undefined && note.id !== saved?.id) return true;
  return note.entries.every((entry) => {
    const holds = wasStored(note, entry) ? includesStored : includes;
    return saved && (entry.version < saved.version || holds(saved.seen, entry.by, entry.at));
  });
}

/** Carries entries between a replica's journal and the notes that closing pages leave. */
export class NoteKeeper {
  /** The last entry that was reported to be in no note. */
  #refused: Entry | undefined;

  constructor(
    readonly notes: Notes,
    readonly replica: Replica,
    readonly report: Settings["report"],
  ) {}

  /** Takes in the notes that `saved`, which was just read or written, lacks. Removes the others. */
  collect(saved: Saved | undefined): void {
    this.#learn(this.notes.collect((note) => isDone(note, saved)));
  }

  /** Leaves this tab's unsaved changes in a note. Throws if one of them cannot be saved. */
  leave(): void {
    const { replica } = this;
    const { journal } = replica;
    replica.recordChanges();
    // Another tab may have stored this tab's last note since.
    this.#learn(this.notes.collect());
    const entries = replica.unstored().filter(({ by }) => by === journal.tab);
    if (!entries.length) return;
    const note = { id: replica.saved?.id, entries, storedUpTo: journal.lastStored() };
    try {
      this.notes.leave(journal.tab, note);
      journal.learn(entries, "noted");
    } catch (error) {
      if (this.#refused === entries.at(-1)) return;
      this.#refused = entries.at(-1);
      this.report("noNote", error);
    }
  }

  #learn(notes: Note[]): void {
    const { journal } = this.replica;
    journal.learnNoted(notes.flatMap(({ entries }) => entries));
    for (const note of notes) {
      journal.learn(
        note.entries.filter((entry) => wasStored(note, entry)),
        "stored",
      );
    }
  }
}
