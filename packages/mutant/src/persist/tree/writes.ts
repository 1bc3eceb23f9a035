import { isContainer } from "@x/core";
import type { NodeChange } from "../../changes.ts";

/**
 * What is known of how an array was changed.
 *
 * - `"edited"`: only what is inside its items was written.
 * - `"indexed"`: items were assigned to its indexes.
 * - `"spliced"`: items were inserted, removed or moved.
 * - `"unknown"`: it may be a new array that was assigned whole.
 */
export type Manner = "edited" | "indexed" | "spliced" | "unknown";

/** Stands for every index of an array, as its items may move between one write and the next. */
export const ITEMS = Symbol();

/**
 * What the actions between two states wrote, at one path and below it. The states alone cannot tell an
 * edited item from a new one in its place, and a race between tabs treats the two differently.
 */
export class Writes {
  readonly #below = new Map<PropertyKey, Writes>();
  #manner: Manner = "edited";

  /** Call it on the root, which holds the state under the key `state`. */
  note({ op, path, key, value, previous }: NodeChange): void {
    const writes = path.reduce<Writes>((above, step) => above.#open(step), this);
    if (op !== "splice") {
      if (isContainer(value)) writes.#open(key).#manner = "unknown";
      return;
    }
    // An assignment to an index is a splice too, of one item for one.
    const isAssignment = (value as unknown[]).length === 1 && (previous as unknown[]).length === 1;
    if (writes.#manner === "edited" && isAssignment) writes.#manner = "indexed";
    else if (writes.#manner !== "unknown" && !isAssignment) writes.#manner = "spliced";
  }

  get manner(): Manner {
    return this.#manner;
  }

  /** The writes below `key`, if there were any, and they tell how that part came to be. */
  at(key: PropertyKey): Writes | undefined {
    return this.#manner === "unknown" ? undefined : this.#below.get(key);
  }

  #open(step: PropertyKey): Writes {
    const key = typeof step === "number" ? ITEMS : step;
    if (!this.#below.has(key)) this.#below.set(key, new Writes());
    return this.#below.get(key)!;
  }
}

export const mannerOf = (writes: Writes | undefined): Manner => writes?.manner ?? "unknown";
