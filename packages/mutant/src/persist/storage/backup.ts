import type { PersistStorage } from "./slot.ts";
import { wait } from "./task.ts";
import type { Task } from "./task.ts";

/** Ends the search in a storage that answers every key. */
const MAX_BACKUPS = 1000;

/** Copies `text` to the first free key of `KEY.backup`, `KEY.backup.2`…, unless one holds it. */
export function* backUp(storage: PersistStorage, key: string, text: string): Task {
  for (let number = 1; number <= MAX_BACKUPS; number++) {
    const backupKey = number === 1 ? `${key}.backup` : `${key}.backup.${number}`;
    const held = yield* wait(storage.getItem(backupKey));
    if (held === text) return;
    if (held == null) return void (yield* wait(storage.setItem(backupKey, text)));
  }
  throw new RangeError(`it has ${MAX_BACKUPS} backups. Remove those that you do not need`);
}
