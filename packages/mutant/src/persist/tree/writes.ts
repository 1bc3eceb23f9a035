import { isContainer, toNode } from "@x/core";
import { itemsOf } from "../../changes.ts";
import type { NodeChange } from "../../changes.ts";

/**
 * What is known of how an array was changed.
 *
 * - `"edited"`: only what is inside its items was written.
 * - `"indexed"`: items were replaced one for one, as by an assignment to an index.
 * - `"spliced"`: items were inserted, removed or moved.
 * - `"unknown"`: it may be a new array that was assigned whole.
 */
export type Manner = "edited" | "indexed" | "spliced" | "unknown";

/** Stands for every index of an array, as its items may move between one write and the next. */
export const ITEMS = Symbol();

const lengthOf = (value: unknown): number | undefined =>
  Array.isArray(value) ? itemsOf(toNode(value as never)).length : undefined;

/**
 * What the actions between two states wrote, at one path and below it. The states alone cannot tell an
 * edited item from a new one in its place, and a race between tabs treats the two differently.
 */
export class Writes {
  readonly #below = new Map<PropertyKey, Writes>();
  #isAssigned = false;
  #isIndexed = false;
  /** Whether the array's items moved or its length changed at any time, so that it is no tuple. */
  isSpliced = false;
  /** Whether an item went and another came in its place, as by a `pop` and a `push`. */
  hasInsertionInPlace = false;

  /**
   * Call it on the root, which holds the state under the key `state`. A change `isByMethod` if the
   * action did more to that array than assign to its indexes.
   */
  note({ op, path, key, value, previous }: NodeChange, isByMethod: boolean): void {
    const writes = path.reduce<Writes>((above, step) => above.#open(step), this);
    if (op !== "splice") {
      if (!isContainer(value)) return;
      const assigned = writes.#open(key);
      assigned.#isAssigned = true;
      assigned.isSpliced ||= lengthOf(value) !== lengthOf(previous);
    } else if ((value as unknown[]).length === 1 && (previous as unknown[]).length === 1) {
      writes.#isIndexed = true;
      writes.hasInsertionInPlace ||= isByMethod;
    } else writes.isSpliced = true;
  }

  get manner(): Manner {
    if (this.#isAssigned) return "unknown";
    return this.isSpliced ? "spliced" : this.#isIndexed ? "indexed" : "edited";
  }

  /** The writes below `key`, if there were any, and they tell how that part came to be. */
  at(key: PropertyKey): Writes | undefined {
    return this.#isAssigned ? undefined : this.#below.get(key);
  }

  #open(step: PropertyKey): Writes {
    const key = typeof step === "number" ? ITEMS : step;
    if (!this.#below.has(key)) this.#below.set(key, new Writes());
    return this.#below.get(key)!;
  }
}

export const mannerOf = (writes: Writes | undefined): Manner => writes?.manner ?? "unknown";
