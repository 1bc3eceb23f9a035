import { copy, isRecord, runUpdate } from "@x/core";
import type { Node } from "@x/core";
import { dispatchRecipe } from "../extension.ts";
import type { ExtensibleStore } from "../extension.ts";
import { loadState } from "../load-state.ts";
import { backUp } from "./backup.ts";
import type { PersistStorage } from "./backup.ts";
import { decode, encode, NewerDataError } from "./format.ts";
import { merge } from "./merge.ts";
import type { Base } from "./merge.ts";

export interface Settings {
  key: string;
  version: number;
  keys: readonly string[] | undefined;
  migrate: ((state: never, fromVersion: number) => unknown) | undefined;
  getStorage(): PersistStorage;
  report(problem: string, cause: unknown): void;
}

export const LOAD = "@@persist/load";

const PROBLEMS = {
  unreadable: "cannot be loaded. It stays, and is copied to a backup key before the next save",
  newer: "was saved by a newer release. It stays, and this page saves nothing. Reload",
  loaded: "was loaded, but a subscriber or the effect threw",
};

/** A plain copy of the state, or of those keys of it. */
function readState({ state }: { state: unknown }, keys: Settings["keys"]): unknown {
  if (!keys) return copy(state);
  const present = keys.filter((key) => Object.hasOwn(state as Node, key));
  return copy(Object.fromEntries(present.map((key) => [key, (state as Node)[key]])));
}

/** Keeps a store and one key of a storage in step. Its methods throw when the storage does. */
export class SavedState {
  /** Whether the store has changed since it was last saved. */
  hasUnsaved = false;
  /** What the storage held when it was last read or written. */
  #text: string | null = null;
  /** Why that text is not in the store. */
  #refusal: "unreadable" | "newer" | undefined;
  #base: Base;
  /** Stored keys outside `keys`. They are written back, as another release may want them. */
  #others: Node = {};

  constructor(
    readonly store: ExtensibleStore<unknown>,
    readonly settings: Settings,
  ) {
    this.#base = { state: this.#read(), stored: undefined };
  }

  /** Brings in what the storage holds, if that is news. */
  pull(): void {
    const { key, getStorage, report } = this.settings;
    const text = getStorage().getItem(key) ?? null;
    if (text === this.#text) return;
    this.#text = text;
    // Until the load is known to be in the store, saving must not destroy the text.
    this.#refusal = text === null ? undefined : "unreadable";
    if (text === null) return;
    try {
      this.#load(this.#open(text));
    } catch (error) {
      if (error instanceof NewerDataError) this.#refusal = "newer";
      report(PROBLEMS[this.#refusal ?? "loaded"], error);
    }
  }

  /** Saves the store, after taking in what other tabs saved. */
  push(): void {
    const { key, keys, version, getStorage } = this.settings;
    this.pull();
    if (this.#refusal === "newer") return;
    const state = this.#read();
    const text = encode(keys ? { ...this.#others, ...(state as Node) } : state, version);
    if (this.#refusal) backUp(getStorage(), key, this.#text!);
    if (text !== this.#text) getStorage().setItem(key, text);
    this.#text = text;
    this.#base = { state, stored: state };
    this.#refusal = undefined;
    this.hasUnsaved = false;
  }

  remove(): void {
    this.settings.getStorage().removeItem(this.settings.key);
    this.#text = null;
    this.#base.stored = undefined;
    this.#refusal = undefined;
    this.#others = {};
    this.hasUnsaved = false;
  }

  #read(): unknown {
    return runUpdate(() => readState(this.store, this.settings.keys));
  }

  #open(text: string): unknown {
    const { version, migrate } = this.settings;
    const saved = decode(text, version);
    if (saved.version === version) return saved.state;
    if (!migrate)
      throw new Error(
        `its version is ${saved.version}, and there is no migrate to reach ${version}`,
      );
    const migrated = migrate(saved.state as never, saved.version);
    if (migrated instanceof Promise)
      throw new TypeError("migrate returned a promise, and must be synchronous");
    return migrated === undefined ? saved.state : migrated;
  }

  #load(saved: unknown): void {
    const { keys } = this.settings;
    const others: Node = {};
    if (keys && isRecord(saved)) {
      for (const key of Object.keys(saved).filter((key) => !keys.includes(key))) {
        others[key] = saved[key];
        delete saved[key];
      }
    }
    const stored = copy(saved);
    dispatchRecipe(this.store, LOAD, (root) => {
      const base = this.#base;
      loadState(root, merge(saved, readState(root, keys), base, this.hasUnsaved), keys);
      return () => {
        this.#base = { state: merge(copy(stored), base.state, base, false), stored };
        this.#others = others;
        this.#refusal = undefined;
      };
    });
  }
}
