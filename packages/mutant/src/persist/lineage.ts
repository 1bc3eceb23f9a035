import { FORMAT_1_ID } from "./format.ts";
import type { Saved } from "./format.ts";
import { MAX_LAG, randomId } from "./journal.ts";

/** How many ids of cleared data a text names. */
const MAX_REPLACED = 8;

/**
 * How stored data stands to what this tab has.
 *
 * - `"same"`: it is the same data, at another moment.
 * - `"cleared"`: it was saved by a tab that had not yet heard of a clear.
 * - `"successor"`: ours was cleared, and this was begun since.
 * - `"stranger"`: it took the place of ours, and does not say how.
 */
export type Kinship = "same" | "cleared" | "successor" | "stranger";

/** Which data this tab is working on, and which it knows to have been cleared. */
export class Lineage {
  /** When each id began. There are several if tabs began at once on an empty storage. */
  readonly #ids = new Map<string, number>();
  /** When each id was learnt to be cleared. */
  readonly #cleared = new Map<string, number>();

  /** Tabs cannot begin at once on a storage that `isAtomic`. */
  constructor(readonly isAtomic: boolean) {}

  get isEmpty(): boolean {
    return !this.#ids.size;
  }

  has(id: string): boolean {
    return this.#ids.has(id);
  }

  kinshipOf({ id, began, replaces, seen }: Saved): Kinship {
    // What was saved well before the clear, or appears well after it, was put back on purpose.
    const clearedAt = this.#cleared.get(id) ?? -Infinity;
    const wasRacing = Object.values(seen).some((at) => at > clearedAt - MAX_LAG);
    if (wasRacing && Date.now() < clearedAt + MAX_LAG) return "cleared";
    if (this.isEmpty || this.#ids.has(id)) return "same";
    if (this.isAtomic || replaces.some((old) => this.#ids.has(old))) return "successor";
    const beganAtOnce = [...this.#ids.values()].some((ours) => Math.abs(ours - began) < MAX_LAG);
    return beganAtOnce || id === FORMAT_1_ID ? "same" : "stranger";
  }

  join({ id, began, replaces }: Saved): void {
    for (const old of replaces.slice(-MAX_REPLACED)) {
      if (!this.#cleared.has(old) && !this.#ids.has(old)) this.noteCleared(old);
    }
    this.#cleared.delete(id);
    this.#ids.set(id, began);
  }

  noteCleared(id: string): void {
    this.#cleared.set(id, Date.now());
  }

  /** Leaves the present data behind. */
  leave(how: "cleared" | "replaced"): void {
    if (how === "cleared") for (const id of this.#ids.keys()) this.noteCleared(id);
    this.#ids.clear();
  }

  /** The identity for a first save. */
  begin(): Pick<Saved, "id" | "began" | "replaces"> {
    const replaces = [...this.#cleared.keys()].slice(-MAX_REPLACED);
    return { id: randomId(), began: Date.now(), replaces };
  }
}
