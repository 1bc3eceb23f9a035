import type { Keys } from "./keys.ts";
import type { Problem } from "./problems.ts";
import type { PersistStorage } from "./storage/slot.ts";

/** The options of `persist`, with their defaults, and its ways out. */
export interface Settings {
  key: string;
  version: number;
  keys: Keys;
  migrate: ((state: never, fromVersion: number) => unknown) | undefined;
  adopt: ((json: never) => unknown) | undefined;
  getStorage(): PersistStorage;
  report(problem: Problem, cause: unknown): void;
  /** Called after each write or removal. */
  onStored(): void;
}
