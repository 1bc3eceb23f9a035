/** What went wrong, what became of the data, and the mend. */
const PROBLEMS = {
  blocked: "cannot be read. Allow the storage, or pass another",
  unreadable: "cannot be loaded. It stays, and is copied to a backup key before the next save",
  newer: "was saved by a newer release. It stays, and this page saves nothing. Reload",
  loaded: "was loaded, but a subscriber or the effect threw",
  unsaveable:
    "was not saved, and the earlier data stays. Make the value plain data, or keep it out of the saved keys",
  unwritten:
    "was not saved, and the earlier data stays. If the storage is full, free it or use indexedDbStorage",
  noNote:
    "has an unsaved change that localStorage has no room to keep, which is lost if the page closes now. Await flush() after a large change",
  noBackup: "was migrated, and is saved with no backup of its earlier text. Free the storage",
  unremoved: "was not removed. Allow the storage, or pass another",
};

export type Problem = keyof typeof PROBLEMS;

export function toError(key: string, problem: Problem, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message || cause.name : String(cause);
  return new Error(`persist: "${key}" ${PROBLEMS[problem]}. Cause: ${reason}`, { cause });
}
