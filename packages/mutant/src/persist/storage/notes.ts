import { isEntry } from "../format.ts";
import { checkTree, isFields } from "../tree/tree.ts";
import type { Note, Notes } from "./slot.ts";

/** The keys of all notes start with this. */
export const NOTE_PREFIX = "@x/mutant note ";

function parseNote(text: string | null): Note | undefined {
  try {
    const json: unknown = JSON.parse(text!);
    checkTree(json);
    const isNote = isFields(json) && Array.isArray(json.entries) && json.entries.every(isEntry);
    return isNote ? (json as unknown as Note) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A browser aborts the transactions of a page that closes, but finishes its writes to
 * `localStorage`. So that is where a page leaves the changes that it cannot wait to see stored.
 */
export function createNotes(database: string, key: string): Notes {
  const prefix = NOTE_PREFIX + JSON.stringify([database, key]);
  return {
    leave: (tab, note) => localStorage.setItem(prefix + tab, JSON.stringify(note)),
    collect(isDone) {
      const notes: Note[] = [];
      try {
        for (const name of Object.keys(localStorage).filter((name) => name.startsWith(prefix))) {
          const note = parseNote(localStorage.getItem(name));
          if (note && !isDone?.(note)) notes.push(note);
          else localStorage.removeItem(name);
        }
      } catch {
        // Where `localStorage` is absent or blocked, no note was left.
      }
      return notes;
    },
  };
}
