import { copy, isRecord } from "@x/core";
import type { Patch } from "../store.types.ts";

/**
 * The keys that `replaceMutator` has added. The monitor's earlier states lack them, and the new
 * mutator and its components rely on them.
 */
export class LaterDefaults {
  readonly #additions: Patch[] = [];

  /** Takes the patches of a `@@REPLACE` action. */
  note(patches: readonly Patch[]): void {
    this.#additions.push(...patches.filter(({ op }) => op === "add"));
  }

  /** Gives a state from the monitor those that it lacks. */
  fill(state: unknown): void {
    for (const { path, value } of this.#additions) {
      const key = path.at(-1)!;
      const parent = path
        .slice(0, -1)
        .reduce((part, step) => isRecord(part) && Object.hasOwn(part, step) && part[step], state);
      if (isRecord(parent) && !Object.hasOwn(parent, key)) parent[key] = copy(value);
    }
  }
}
