import { afterHydration, endWithOwner, isRecord, isServer, untrack } from "@x/core";
import type { ExtensibleStore, KeysOf } from "../extension.ts";
import type { PersistStorage } from "./backup.ts";
import { LOAD, SavedState } from "./saved-state.ts";

/** How long changes gather before they are saved, in milliseconds. */
const SAVE_DELAY = 50;

/**
 * The options of `persist`.
 *
 * @example
 * const options: PersistOptions<State> = { key: "app", version: 2, migrate: upgrade };
 */
export interface PersistOptions<State, Saved = unknown> {
  /** The key in the storage. */
  key: string;
  /** `localStorage` by default. It must be synchronous. */
  storage?: PersistStorage;
  /** The version of your state's shape. 0 by default. */
  version?: number;
  /** Upgrades older data: it returns the new state, or changes the old one in place. */
  migrate?: (state: Saved, fromVersion: number) => unknown;
  /** The top-level keys to save. All by default. */
  keys?: KeysOf<State>;
  /** Hears of each failure, whose `cause` is the first error. `console.error` by default. */
  onError?: (error: Error) => void;
}

/**
 * What `persist` returns. Each member works when destructured.
 *
 * @example
 * const signOut = (saving: Persistence) => (saving.clear(), saving.dispose());
 */
export interface Persistence {
  /** Saves now, if anything has changed. */
  readonly flush: () => void;
  /** Removes the saved data. The state stays, and its next change is saved. */
  readonly clear: () => void;
  /** Saves what has changed, and stops. */
  readonly dispose: () => void;
}

/**
 * Loads a store from a storage, saves its changes, and follows other tabs.
 * Data that it cannot load is never lost. On the server it does nothing.
 *
 * @example
 * persist(store, { key: "todos", version: 1, keys: ["todos"] });
 */
export function persist<State, Saved = unknown>(
  store: ExtensibleStore<State>,
  options: PersistOptions<NoInfer<State>, Saved>,
): Persistence {
  const { key, version = 0, keys, migrate, onError = (error) => console.error(error) } = options;
  if (typeof key !== "string" || !key) throw new TypeError("persist needs a key to save under.");
  if (!Number.isFinite(version)) throw new TypeError("persist's version must be a number.");
  if (keys && !isRecord(untrack(() => store.state))) {
    throw new TypeError("persist's keys need a state that is an object. Leave them out.");
  }
  if (isServer) return { flush() {}, clear() {}, dispose() {} };

  const report = (problem: string, cause: unknown): void => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    onError(new Error(`persist: "${key}" ${problem}. Cause: ${reason}`, { cause }));
  };
  // Read at each use, as merely naming `localStorage` throws where it is blocked.
  const getStorage = (): PersistStorage => options.storage ?? localStorage;
  const saved = new SavedState(store, {
    key,
    version,
    keys: keys && [...keys],
    migrate,
    getStorage,
    report,
  });
  let stage: "waiting" | "running" | "ended" = "waiting";
  let timer: ReturnType<typeof setTimeout> | undefined;

  function attempt(problem: string, work: () => void): void {
    try {
      untrack(work);
    } catch (error) {
      report(problem, error);
    }
  }
  const pull = (): void =>
    attempt("cannot be read. Allow the storage, or pass another", () => saved.pull());

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (stage !== "running" || !saved.hasUnsaved) return;
    attempt(
      "was not saved, and the earlier data stays. Free the storage, or keep the value out of the saved keys",
      () => saved.push(),
    );
  }

  const unsubscribe = store.subscribe({
    beforeWrite(action, changes) {
      // A load is not saved back, so tabs do not echo.
      if (action.type === LOAD || !changes.length) return;
      saved.hasUnsaved = true;
      timer ??= setTimeout(flush, SAVE_DELAY);
    },
  });

  const listeners: Record<string, (event: Event) => void> = {
    pagehide: flush,
    // A phone may end a hidden page with no `pagehide`.
    visibilitychange: flush,
    storage: (event) =>
      stage === "running" && ((event as StorageEvent).key ?? key) === key && pull(),
  };
  for (const [type, listener] of Object.entries(listeners))
    globalThis.addEventListener?.(type, listener, true);

  function dispose(): void {
    flush();
    stage = "ended";
    unsubscribe();
    for (const [type, listener] of Object.entries(listeners))
      globalThis.removeEventListener?.(type, listener, true);
  }

  endWithOwner(dispose);
  afterHydration(() => {
    if (stage === "ended") return;
    stage = "running";
    pull();
    if (saved.hasUnsaved) timer ??= setTimeout(flush, SAVE_DELAY);
  });

  return {
    flush,
    clear: () =>
      attempt("was not removed. Allow the storage, or pass another", () => saved.remove()),
    dispose,
  };
}
