import { randomId } from "../random-id.ts";
import { announceChange } from "./channel.ts";
import { connect } from "./connection.ts";
import type { Connection, Head, Texts } from "./connection.ts";
import { createNotes } from "./notes.ts";
import { slotMakers } from "./slot.ts";
import type { PersistStorage, Reading, Slot } from "./slot.ts";
import { wait } from "./task.ts";

/** Each line costs a load a copy of the containers on its paths. */
const MAX_LINES = 500;

/** A key's text is kept in pieces: `[key, 0]` is the first, and `[key, HEAD]` counts them. */
const HEAD = -1;

const piecesOf = (key: string, from: number): IDBKeyRange =>
  IDBKeyRange.bound([key, from], [key, Infinity]);

const headOf = (texts: Texts, key: string): Promise<Head | undefined> =>
  texts.get([key, HEAD]) as Promise<Head | undefined>;

async function replaceText(texts: Texts, key: string, text: string): Promise<Head> {
  const head = { stamp: randomId(), count: 1 };
  await texts.delete(piecesOf(key, 0));
  await texts.put(text, [key, 0]);
  await texts.put(head, [key, HEAD]);
  return head;
}

/** A key whose saves append a line, until the lines outweigh the text that they follow. */
function createLogSlot({ transact, onDelete }: Connection, name: string, key: string): Slot {
  /** What was last read or written. */
  let known: { head: Head; text: string; firstLength: number } | undefined;

  async function read(texts: Texts): Promise<[Reading, typeof known]> {
    const head = await headOf(texts, key);
    if (!head) return [{ text: null }, undefined];
    if (known?.head.stamp !== head.stamp) {
      const pieces = (await texts.getAll(piecesOf(key, 0))) as string[];
      const text = pieces.join("");
      return [{ text }, { head, text, firstLength: pieces[0]?.length ?? 0 }];
    }
    if (head.count === known.head.count) return [{ text: known.text }, known];
    const appended = (await texts.getAll(piecesOf(key, known.head.count))).join("");
    const text = known.text + appended;
    return [
      { text, appended },
      { ...known, head, text },
    ];
  }

  async function write(texts: Texts, text: string, isLine: boolean): Promise<typeof known> {
    const head = await headOf(texts, key);
    if (head?.stamp !== known?.head.stamp || head?.count !== known?.head.count) return undefined;
    if (!isLine)
      return { head: await replaceText(texts, key, text), text, firstLength: text.length };
    const next = { ...head!, count: head!.count + 1 };
    await Promise.all([texts.put(text, [key, head!.count]), texts.put(next, [key, HEAD])]);
    return { ...known!, head: next, text: known!.text + text };
  }

  return {
    isAtomic: true,
    isAsync: true,
    *read() {
      const [reading, nowKnown] = yield* wait(transact("readonly", read));
      known = nowKnown;
      return reading;
    },
    isEmpty: async () => !(await transact("readonly", (texts) => headOf(texts, key))),
    *write(whole, createLine) {
      const line = known && known.head.count < MAX_LINES ? createLine?.() : undefined;
      const isLine = !!line && known!.text.length + line.length < 2 * known!.firstLength;
      const text = isLine ? line : whole();
      const written = yield* wait(transact("readwrite", (texts) => write(texts, text, isLine)));
      known = written ?? known;
      return written?.text;
    },
    *remove() {
      yield* wait(transact("readwrite", (texts) => texts.delete(piecesOf(key, HEAD))));
      known = undefined;
    },
    onDelete,
    notes: createNotes(name, key),
  };
}

/**
 * A storage for `persist` in the IndexedDB database `name`. It holds far more than `localStorage`,
 * and a save writes only what changed. The database is opened at the first use.
 *
 * @example
 * const { ready } = persist(store, { key: "notes", storage: indexedDbStorage() });
 * await ready;
 */
export function indexedDbStorage(name = "@x/mutant"): {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<void>;
  removeItem(key: string): Promise<void>;
} {
  if (typeof name !== "string") {
    throw new TypeError("indexedDbStorage takes the name of a database, as a string, or nothing.");
  }
  const connection = connect(name);
  const { transact } = connection;
  const storage = {
    async getItem(key) {
      const pieces = await transact("readonly", (texts) => texts.getAll(piecesOf(key, 0)));
      return pieces.length ? pieces.join("") : null;
    },
    async setItem(key, value) {
      await transact("readwrite", (texts) => replaceText(texts, key, String(value)));
      announceChange(key);
    },
    async removeItem(key) {
      createNotes(name, key).collect(() => true);
      await transact("readwrite", (texts) => texts.delete(piecesOf(key, HEAD)));
      announceChange(key);
    },
  } satisfies PersistStorage;
  slotMakers.set(storage, (key) => createLogSlot(connection, name, key));
  return storage;
}
