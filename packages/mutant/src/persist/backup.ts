/** What `persist` needs of a storage: a part of the Web Storage interface. */
export interface PersistStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Copies `text` to the first free key of `KEY.backup`, `KEY.backup.2`…, unless one holds it. */
export function backUp(storage: PersistStorage, key: string, text: string): void {
  for (let number = 1; ; number++) {
    const backupKey = number === 1 ? `${key}.backup` : `${key}.backup.${number}`;
    const held = storage.getItem(backupKey);
    if (held === text) return;
    if (held == null) return storage.setItem(backupKey, text);
  }
}
