import { untrack } from "@x/core";
import type { Action } from "../action.types.ts";
import { BEFORE_COMMIT } from "../changes.ts";
import type { NodeChange, NodeObserver } from "../changes.ts";
import { JUMP } from "../extension.ts";
import type { ExtensibleStore } from "../extension.ts";
import { storeInternals } from "../store-internals.ts";
import { createBackoff } from "./backoff.ts";
import { isStillLeaving, listenToPage, listenToUnload } from "./page.ts";
import type { PersistOptions } from "./persist.types.ts";
import { toError } from "./problems.ts";
import type { Problem } from "./problems.ts";
import { SavedState } from "./saved-state.ts";
import type { Settings } from "./settings.types.ts";
import { announceChange, openChannel } from "./storage/channel.ts";
import { createTextSlot, slotMakers } from "./storage/slot.ts";
import { createTaskQueue } from "./storage/task.ts";
import type { Task } from "./storage/task.ts";
import { LOAD, TabState } from "./tab-state.ts";
import { UnsaveableError } from "./tree/unsaveable.ts";

/** A path starts at the root that holds the state, so an empty one replaces all of the state. */
const isWithin = (keys: readonly string[], { path, key }: NodeChange): boolean =>
  !path.length || keys.includes(String(path[1] ?? key));

/** Decides when to load and when to save, from the events of the store, the page and other tabs. */
export class Saver {
  readonly #settings: Settings;
  readonly #delay: number;
  readonly #saved: SavedState;
  readonly #enqueue = createTaskQueue();
  readonly #stops: ((() => void) | undefined)[];
  #stage: "waiting" | "running" | "ended" = "waiting";
  /** Cancels the save that is due once `delay` has passed. */
  #cancelSave: (() => void) | undefined;
  /** Whether a saved key has been written since the last save began. */
  #isEditing = false;
  #channel: BroadcastChannel | undefined;
  #stopSavingAtOnce: (() => void) | undefined;
  /** A repair is an event in every other tab, so tabs that answered each at once would never rest. */
  readonly #repairs = createBackoff(() => this.#saved.isBehind && this.flush());

  constructor(
    readonly store: ExtensibleStore<unknown>,
    options: Omit<PersistOptions<never, never, never>, "keys"> & { keys?: readonly string[] },
  ) {
    const { key, storage, version = 0, migrate, adopt, delay = 50 } = options;
    const { onError = (error) => console.error(error) } = options;
    this.#delay = delay;
    this.#settings = {
      key,
      version,
      keys: options.keys && [...options.keys],
      migrate,
      adopt,
      // Read at each use, as merely naming `localStorage` throws where it is blocked.
      getStorage: () => options.storage ?? localStorage,
      report: (problem, cause) => onError(toError(key, problem, cause)),
      onStored: () => this.#tellOtherTabs(),
    };
    const tab = new TabState(store, this.#settings.keys);
    const slot =
      (storage && slotMakers.get(storage)?.(key)) ?? createTextSlot(this.#settings.getStorage, key);
    this.#saved = new SavedState(tab, slot, this.#settings);

    const observer: NodeObserver<Action> = {
      [BEFORE_COMMIT]: (action, changes) => this.#onChanges(action, changes),
    };
    this.#stops = [
      store.subscribe(observer as never),
      storeInternals.get(store.dispatch)?.onReplace(() => this.#saved.learnDefaults()),
      slot.onDelete?.(() => this.#catchUp()),
      listenToPage(key, {
        onLeave: (event) => this.#onLeave(event),
        onReturn: () => this.#onReturn(),
        onStorage: (event) => this.#onStorage(event),
      }),
    ];
  }

  start(onReady: () => void): void {
    if (this.#stage === "ended") return;
    this.#stage = "running";
    void this.#run("blocked", this.#saved.pull());
    if (this.#saved.slot.isAsync)
      this.#channel = openChannel(this.#settings.key, () => this.#catchUp());
    this.#whenIdle(() => {
      onReady();
      if (this.#saved.isBehind) void this.flush();
      else if (this.#isEditing || this.#saved.tab.hasChanges()) this.#saveLater();
    });
  }

  flush(): Promise<void> {
    this.#stopTimer();
    if (this.#stage === "running") return this.#run("unwritten", this.#saved.push());
    return this.#whenIdle(() => {});
  }

  clear(): Promise<void> {
    this.#stopTimer();
    untrack(() => this.#saved.replica.dropChanges());
    return this.#run("unremoved", this.#saved.remove());
  }

  stop(): void {
    if (this.#stage === "ended") return;
    void this.flush();
    this.#stage = "ended";
    untrack(() => this.#saved.tab.detach());
    for (const stop of this.#stops) stop?.();
    this.#stopSavingAtOnce?.();
    this.#repairs.cancel();
    this.#channel?.close();
    this.#channel = undefined;
  }

  #onChanges(action: Action, changes: readonly NodeChange[]): void {
    // A load is not saved back, so tabs do not echo.
    if (action.type === LOAD) return;
    const { tab } = this.#saved;
    if (!changes.length) return tab.noteIdleAction(action);
    if (action.type === JUMP) return tab.holdPresent();
    const { keys } = this.#settings;
    const isWithinKeys = !keys || changes.some((change) => isWithin(keys, change));
    tab.noteAction(action, changes, isWithinKeys);
    if (isWithinKeys) {
      if (!this.#isEditing) this.#saved.checkForClear();
      this.#isEditing = true;
    }
    // An object under another key may stand under a saved one too, which the save finds out.
    this.#saveLater();
  }

  #onLeave(event: Event): void {
    const save = (): void => {
      try {
        untrack(() => this.#saved.leaveNote());
      } catch {
        // The save meets the same value, and reports it.
      }
      void this.flush();
    };
    save();
    // The app's own handlers run after this one, and no timer may run after them.
    this.#stopSavingAtOnce?.();
    const stop = this.store.subscribe(() => (isStillLeaving(event) ? save() : stop()));
    this.#stopSavingAtOnce = stop;
  }

  #onReturn(): void {
    // The page heard of no clear while it was cached, so it brings back nothing that is gone.
    void this.#whenIdle(() => this.#saved.replica.journal.forget("stored"));
    this.#catchUp();
  }

  #onStorage(event: StorageEvent): void {
    const { key, newValue } = event;
    const isNewNote = this.#saved.slot.notes && newValue;
    if (key === null || key === this.#settings.key || isNewNote) this.#catchUp(event);
  }

  /** Loads what other tabs saved, and saves again what one of them overwrote. */
  #catchUp(event?: StorageEvent): void {
    if (this.#stage !== "running") return;
    const saved = this.#saved;
    void this.#run("blocked", saved.pull(event));
    void this.#whenIdle(() => {
      if (saved.isBehind && this.#stage === "running") this.#repairs.request();
    });
  }

  #tellOtherTabs(): void {
    if (this.#channel) this.#channel.postMessage(null);
    // A save or a clear may come before the start, or end after the stop.
    else if (this.#saved.slot.isAsync) announceChange(this.#settings.key);
  }

  #saveLater(): void {
    if (this.#stage !== "running" || this.#cancelSave) return;
    const timer = setTimeout(() => this.flush(), this.#delay);
    const stopListening = listenToUnload((event) => this.#onLeave(event));
    this.#cancelSave = () => {
      clearTimeout(timer);
      stopListening();
    };
  }

  #stopTimer(): void {
    this.#cancelSave?.();
    this.#cancelSave = undefined;
    if (this.#stage === "running") this.#isEditing = false;
  }

  #whenIdle(callback: () => void): Promise<void> {
    // eslint-disable-next-line require-yield -- It only waits for its turn.
    function* call(): Task {
      callback();
    }
    return this.#enqueue(call());
  }

  #run(problem: Problem, task: Task): Promise<void> {
    const { report } = this.#settings;
    function* attempt(): Task {
      try {
        yield* task;
      } catch (error) {
        report(error instanceof UnsaveableError ? "unsaveable" : problem, error);
      }
    }
    return untrack(() => this.#enqueue(attempt()));
  }
}
