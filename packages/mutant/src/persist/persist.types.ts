import type { Accessor } from "@x/core";
import type { KeysOf } from "../extension.ts";
import type { PersistStorage } from "./storage/slot.ts";

/**
 * The options of `persist`.
 *
 * @example
 * const options: PersistOptions<State> = { key: "app", version: 2, migrate: upgrade };
 */
export interface PersistOptions<State, Saved = unknown, Foreign = unknown> {
  /** The key in the storage. */
  key: string;
  /** `localStorage` by default. Its methods may return promises. */
  storage?: PersistStorage;
  /** The version of your state's shape. 0 by default. */
  version?: number;
  /** Upgrades older data: it returns the new state, or changes the old one in place. */
  migrate?: (state: Saved, fromVersion: number) => unknown;
  /** Returns the state for the parsed JSON that another library left under `key`. */
  adopt?: (json: Foreign) => unknown;
  /** The top-level keys to save. All by default. */
  keys?: KeysOf<State>;
  /** How long changes gather before they are saved, in milliseconds. 50 by default. */
  delay?: number;
  /** Hears of each failure, whose `cause` is the first error. `console.error` by default. */
  onError?: (error: Error) => void;
}

/**
 * What `persist` returns. Each member works when destructured. A failure goes to `onError`, and the
 * promises resolve all the same.
 *
 * @example
 * const signOut = (saving: Persistence) => saving.clear().then(() => location.assign("/"));
 */
export interface Persistence {
  /** Resolves once the first load has ended. */
  readonly ready: Promise<void>;
  /** Whether the first load has ended. It is `false` on the server and while hydrating. */
  readonly isReady: Accessor<boolean>;
  /** Saves now, if anything has changed. */
  readonly flush: () => Promise<void>;
  /** Removes the saved data, and other tabs go back to their defaults. This tab's state stays. */
  readonly clear: () => Promise<void>;
  /** Saves what has changed, and stops. */
  readonly dispose: () => void;
}
