import { isDated } from "./compat/dated-stamps.ts";
import { FORMAT_1_ID } from "./format.ts";
import type { Saved } from "./format.ts";
import { isRecent, MAX_LAG, now } from "./lag.ts";
import { randomId } from "./random-id.ts";
import { hasNews } from "./seen.ts";
import type { Seen } from "./seen.ts";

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

/** A clear that this tab made or heard of, and what the data held when it was cleared. */
interface Clear {
  when: number;
  seen: Seen;
}

/** Which data this tab is working on, and which it knows to have been cleared. */
export class Lineage {
  /** Each id, with its `began`. There are several if tabs began at once on an empty storage. */
  readonly #ids = new Map<string, number>();
  /** When this tab saw that data begin, if it was open by then. */
  #begunAt: number | undefined;
  /** The ids of cleared data, oldest first. A clear that only a text tells of has no details. */
  readonly #cleared = new Map<string, Clear | undefined>();

  /** On a storage that `isAtomic`, tabs cannot begin at once, and no save can come after a clear. */
  constructor(readonly isAtomic: boolean) {}

  get isEmpty(): boolean {
    return !this.#ids.size;
  }

  has(id: string): boolean {
    return this.#ids.has(id);
  }

  wasCleared(id: string): boolean {
    return this.#cleared.has(id);
  }

  kinshipOf(saved: Saved): Kinship {
    const { id, replaces, seen } = saved;
    // Each save has a new stamp. A text with none is a copy that was put back on purpose.
    const clear = this.isAtomic ? undefined : this.#cleared.get(id);
    if (clear && isRecent(clear.when) && hasNews(seen, clear.seen)) return "cleared";
    if (this.isEmpty || this.#ids.has(id)) return "same";
    if (this.isAtomic || replaces.some((old) => this.#ids.has(old))) return "successor";
    return this.#mayHaveBegunAtOnce(saved) || id === FORMAT_1_ID ? "same" : "stranger";
  }

  /** Makes stored data this tab's. It `wasThere` if the tab found it on opening. */
  join({ id, began, replaces }: Saved, wasThere = false): void {
    for (const old of replaces.slice(-MAX_REPLACED)) {
      if (!this.#cleared.has(old) && !this.#ids.has(old)) this.#cleared.set(old, undefined);
    }
    if (this.isEmpty) this.#begunAt = wasThere ? undefined : now();
    this.#cleared.delete(id);
    this.#ids.set(id, began);
  }

  noteCleared(id: string, seen: Seen): void {
    this.#cleared.set(id, { when: now(), seen });
  }

  /** Leaves the present data behind. If it was cleared, `clearedWith` is what it then held. */
  leave(clearedWith?: Seen): void {
    if (clearedWith) for (const id of this.#ids.keys()) this.noteCleared(id, clearedWith);
    this.#ids.clear();
  }

  /** The identity for a first save. */
  begin(): Pick<Saved, "id" | "began" | "replaces"> {
    const replaces = [...this.#cleared.keys()].slice(-MAX_REPLACED);
    return { id: randomId(), began: Date.now(), replaces };
  }

  /** Whether another tab may have found the storage empty too, and made a first save of its own. */
  #mayHaveBegunAtOnce({ began, seen }: Saved): boolean {
    // Release 0.2.0 goes by the dates, and must come to the same answer.
    if (Object.values(seen).every(isDated)) {
      return [...this.#ids.values()].some((ours) => Math.abs(ours - began) < MAX_LAG);
    }
    return this.#begunAt !== undefined && isRecent(this.#begunAt);
  }
}
