import { accessorsOf, createCell, expose, readStored, untrack } from "#solid";
import type { Backing } from "../values/backing.types.ts";
import type { Node } from "../values/kinds.ts";
import { shallowCopy } from "../values/parts.ts";
import { ancestorsOf, FrozenCopies } from "./frozen-copies.ts";
import type { Entry } from "./frozen-copies.ts";

/** A shallow copy of a node's latest values. What `produce` puts in is not known as a store's. */
export const readLatest = (node: Node): Node => readStored(node) ?? shallowCopy(node);

/** The frozen copies of a store whose every write we hear of. */
export class WatchedCopies extends FrozenCopies {
  /** The entries in which code other than ours may have written anything. */
  readonly #suspects = new Set<Entry>();
  #hasReaders = false;

  constructor(readonly backing: Backing) {
    super(readLatest);
    backing.watchers!.add((node, isDeep) => {
      const entry = this.find(node);
      if (!entry) return;
      if (isDeep) this.#suspects.add(entry);
      else {
        entry.stale = true;
        this.#notify(new Set([entry]));
      }
      // Readers must learn now whether anything did change.
      if (isDeep && this.#hasReaders) this.#checkSuspects();
    });
  }

  #notify(changed: Set<Entry>): void {
    for (const { signal } of this.markAncestors(changed)) {
      if (signal && untrack(signal[0]).copy) signal[1]({});
    }
  }

  #checkSuspects(): void {
    for (const entry of this.#suspects) {
      this.#suspects.delete(entry);
      this.markDescendants(entry);
      this.#notify(this.refresh(entry));
    }
  }

  /** The entry of `node`, up to date. */
  update(node: Node): Entry {
    const entry = this.entryOf(node);
    if (entry.stale || this.#suspects.size || this.withGetters.size) {
      this.backing.readLatest(() => {
        this.#checkSuspects();
        for (const withGetter of this.withGetters) withGetter.stale = true;
        this.markAncestors(new Set(this.withGetters));
        this.refresh(entry);
      });
    }
    return entry;
  }

  /** The copy of `node` that the running computation must see, to whose changes it subscribes. */
  track(node: Node): Node {
    this.#hasReaders = true;
    const entry = this.update(node);
    const [getBox] = (entry.signal ??= createCell<{ copy?: Node }>({}));
    // A getter may read what is outside of `node`, or of the store.
    for (const withGetter of this.withGetters) {
      if (!ancestorsOf(new Set([withGetter])).has(entry)) continue;
      accessorsOf(withGetter.node)?.forEach((_, key) => expose(withGetter.node)[key]);
    }
    const box = getBox();
    return box === untrack(getBox) ? (box.copy = entry.copy!) : (box.copy ?? entry.copy!);
  }
}
