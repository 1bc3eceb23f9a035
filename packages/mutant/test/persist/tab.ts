import { inRoot } from "#testing";
import { persist } from "@x/mutant";
import type { MutantStoreOptions, PersistOptions, PersistStorage } from "@x/mutant";
import { createRunner } from "../run.ts";

/** A page: a store that is kept under "app". It ends with the test. */
export function openTab<State>(
  initial: State,
  options?: Partial<PersistOptions<State, never, never>>,
  storeOptions?: MutantStoreOptions<State>,
) {
  const runner = createRunner(initial, storeOptions);
  const errors: string[] = [];
  const onError = (error: Error) => errors.push(error.message);
  const saving = inRoot(() => persist(runner.store, { key: "app", onError, ...options }));
  const save = (mutation: (state: State) => unknown) => (runner.run(mutation), saving.flush());
  return { ...runner, ...saving, errors, save, read: runner.store.snapshot };
}

export const stored = (key = "app") => localStorage.getItem(key);

export const tellTabs = (init?: StorageEventInit) =>
  window.dispatchEvent(new StorageEvent("storage", { key: "app", ...init }));

/** A storage whose every method takes a few turns of the microtask queue. */
export function createAsyncStorage(items = new Map<string, string>()) {
  const later = async <T>(work: () => T) => {
    for (let turn = 0; turn < 3; turn++) await undefined;
    return work();
  };
  const storage = {
    getItem: (key) => later(() => items.get(key) ?? null),
    setItem: (key, value) => later(() => void items.set(key, value)),
    removeItem: (key) => later(() => void items.delete(key)),
  } satisfies PersistStorage;
  return { storage, items };
}

export const format1 = (state: string, version = 0) =>
  `{"@x/mutant":1,"version":${version},"state":${state}}`;
