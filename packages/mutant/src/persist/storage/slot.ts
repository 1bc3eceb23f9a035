import type { Entry } from "../format.ts";
import { isThenable, wait } from "./task.ts";
import type { Awaitable, Task } from "./task.ts";

/**
 * What `persist` needs of a storage: a part of the Web Storage interface. Each method may return a
 * promise.
 *
 * @example
 * const storage: PersistStorage = sessionStorage;
 */
export interface PersistStorage {
  getItem(key: string): Awaitable<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export interface Reading {
  text: string | null;
  /** The end of `text`, if the rest is what was last read or written. */
  appended?: string;
}

/** Entries that a page could not wait to see stored, as it was closing. */
export interface Note {
  /** The id of the data that they are for, if there was any. */
  id: string | undefined;
  entries: Entry[];
  /** The stamp up to which they were in an earlier note, which another tab has stored. */
  storedUpTo?: number | undefined;
}

/** The notes for one key. */
export interface Notes {
  /** Stores the note of one tab, synchronously. Throws if there is no room for it. */
  leave(tab: string, note: Note): void;
  /** The notes that are not done with. The others are removed. */
  collect(isDone?: (note: Note) => boolean): Note[];
}

/** One key of a storage. */
export interface Slot {
  /** Whether a write fails, rather than overwrite what was not read. */
  readonly isAtomic: boolean;
  /** Whether the storage has answered with a promise, and so sends no `storage` events. */
  readonly isAsync: boolean;
  read(): Task<Reading>;
  isEmpty(): Awaitable<boolean>;
  /**
   * Stores `whole()`, or appends `line()`, and returns the text that is now stored. It returns
   * nothing if another tab wrote since the last read.
   */
  write(whole: () => string, line?: () => string): Task<string | undefined>;
  remove(): Task;
  /** Whether a `storage` event is of this storage, which has just given `reading`. */
  isSourceOf?(event: StorageEvent, reading: Reading): boolean;
  /** Calls `listener` when the whole storage is deleted. Returns the function that stops it. */
  onDelete?(listener: () => void): () => void;
  notes?: Notes;
}

/** The storages that have a slot of their own. A copy of one, with other methods, is not among them. */
export const slotMakers = /* @__PURE__ */ new WeakMap<PersistStorage, (key: string) => Slot>();

/** A key of any storage, whose text is read and written whole. */
export function createTextSlot(getStorage: () => PersistStorage, key: string): Slot {
  const slot = {
    isAtomic: false,
    isAsync: false as boolean,
    *read() {
      const answer = getStorage().getItem(key);
      slot.isAsync ||= isThenable(answer);
      const text: unknown = (yield* wait(answer)) ?? null;
      if (text === null || typeof text === "string") return { text };
      throw new TypeError(
        `getItem gave a value of type ${typeof text}, where a string or null is due`,
      );
    },
    isEmpty() {
      const answer = getStorage().getItem(key);
      return isThenable(answer) ? answer.then((text) => text == null) : answer == null;
    },
    *write(whole) {
      const text = whole();
      yield* wait(getStorage().setItem(key, text));
      return text;
    },
    *remove() {
      const answer = getStorage().removeItem(key);
      slot.isAsync ||= isThenable(answer);
      yield* wait(answer);
    },
    isSourceOf({ storageArea }, { text }): boolean {
      // An event that a script made may name no area.
      if (!storageArea) return !slot.isAsync;
      const storage = getStorage();
      // A storage of the app's own may wrap `localStorage`, and then holds the very same text.
      return storage instanceof Storage
        ? storage === storageArea
        : storageArea.getItem(key) === text;
    },
  } satisfies Slot;
  return slot;
}
