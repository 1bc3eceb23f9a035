import { createEmitter } from "@x/core";
import type { DBSchema, IDBPDatabase, IDBPObjectStore } from "idb";
import { openDB } from "../idb.ts";

const STORE = "texts";

/** How often a transaction is tried, each time on a new connection, before it counts as failed. */
const MAX_TRIES = 3;

/** What is stored before the pieces of a key's text. */
export interface Head {
  /** New whenever the text is replaced. */
  stamp: string;
  count: number;
}

interface Schema extends DBSchema {
  [STORE]: { key: [string, number]; value: string | Head };
}

export type Texts = IDBPObjectStore<Schema, [typeof STORE], typeof STORE, "readwrite">;

type Mode = "readonly" | "readwrite";

/** An IndexedDB database, which is opened at the first use, and again whenever it is lost. */
export interface Connection {
  /** Runs `work` in one transaction, and resolves once that has committed. It may run again. */
  transact<T>(mode: Mode, work: (texts: Texts) => Promise<T>): Promise<T>;
  /** Calls `listener` when the database is being deleted. Returns the function that stops it. */
  onDelete(listener: () => void): () => void;
}

async function runTransaction<T>(
  database: IDBPDatabase<Schema>,
  mode: Mode,
  work: (texts: Texts) => Promise<T>,
): Promise<T> {
  const transaction = database.transaction(STORE, mode as "readwrite");
  try {
    return (await Promise.all([work(transaction.store), transaction.done]))[0];
  } catch (error) {
    // An error of ours does not abort the transaction by itself, as a failed request does.
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
    throw transaction.error ?? error;
  }
}

const isFull = (error: unknown): boolean =>
  (error as DOMException | undefined)?.name === "QuotaExceededError";

export function connect(name: string): Connection {
  let opening: Promise<IDBPDatabase<Schema>> | undefined;
  const deletions = createEmitter<[]>();

  /** Closes a connection, once its transactions have ended. The next use opens another. */
  function drop(opened: Promise<IDBPDatabase<Schema>>): void {
    if (opening === opened) opening = undefined;
    opened.then(
      (database) => database.close(),
      () => {},
    );
  }

  async function open(): Promise<IDBPDatabase<Schema>> {
    const onDelete = (): void => {
      database.close();
      opening = undefined;
      deletions.emit();
    };
    const database = await openDB<Schema>(name, undefined, {
      upgrade: (created) => created.createObjectStore(STORE),
      // A call of `deleteDatabase` is waiting for this connection to close.
      blocking: onDelete,
      // The browser has closed it, as it does when the user clears the site's data.
      terminated: onDelete,
    });
    return database;
  }

  return {
    onDelete: deletions.on,
    async transact(mode, work) {
      for (let tries = 1; ; tries++) {
        const opened = (opening ??= open());
        try {
          const database = await opened;
          if (database.objectStoreNames.contains(STORE)) {
            return await runTransaction(database, mode, work);
          }
          throw new Error(
            `the database "${name}" is another program's. Give indexedDbStorage another name`,
          );
        } catch (error) {
          if (isFull(error)) throw error;
          // Safari can lose a connection with no event, and then fails each request on it.
          drop(opened);
          if (tries === MAX_TRIES) throw error;
        }
      }
    },
  };
}
