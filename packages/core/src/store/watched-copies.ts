import {
  accessorsOf,
  createLatch,
  createTrigger,
  expose,
  isStored,
  markOf,
  readStored,
  showsWritesAtOnce,
  toNode,
} from "#solid";
import type { Accessor } from "#solid";
import type { Backing } from "../values/backing.types.ts";
import { isSame } from "../values/is-same.ts";
import type { Node } from "../values/kinds.ts";
import { shallowCopy } from "../values/parts.ts";
import { ancestorsOf, descendantsOf, FrozenCopies } from "./frozen-copies.ts";
import type { Entry } from "./frozen-copies.ts";
import { findHeld, seesHeld } from "./held-nodes.ts";
import { noticeGetters } from "./notice-getters.ts";

/** A shallow copy of a node's latest values. What `produce` puts in is not known as a store's. */
export const readLatest = (node: Node): Node => readStored(node) ?? shallowCopy(node);

/** Like `readLatest`. It also notices a getter that leads into another store. */
function readWatched(node: Node, backing: Backing): Node {
  const values = readLatest(node);
  const isElsewhere = (part: Node): boolean => markOf(toNode(part)) !== backing;
  if (!markOf(node)) noticeGetters(node, backing);
  else if (isElsewhere(node)) backing.seesEveryWrite = false;
  accessorsOf(node)?.forEach((_, key) => {
    const value = values[key];
    if (isStored(value) && isElsewhere(value)) backing.seesEveryWrite = false;
  });
  return values;
}

/** The computations that have read one entry. */
interface Readers {
  /** Subscribing to this counts a reader. */
  stay: () => void;
  /** Is set at the next change. Each change has a latch of its own, so that none waits for another. */
  next: ReturnType<typeof createLatch> | undefined;
  /** The latches that were set, and that a transition may still hold. */
  past: Accessor<boolean>[];
  /** The nodes that were written before the first reader came, if a transition may still hold that. */
  held: Set<Node>;
}

/** The frozen copies of a store whose every write we hear of. */
export class WatchedCopies extends FrozenCopies {
  /** The entries in which code other than ours may have written anything. */
  readonly #suspects = new Set<Entry>();
  readonly #readers = new Map<Entry, Readers>();

  constructor(readonly backing: Backing) {
    super(
      (node) => readWatched(node, backing),
      (entry) => this.#readers.has(entry),
    );
    backing.watchers.add((node, isDeep) => {
      const entry = this.find(node);
      if (isDeep) return this.#suspect(entry);
      if (!entry) return;
      entry.stale = true;
      this.#notify(new Set([entry]));
    });
  }

  #suspect(entry: Entry | undefined): void {
    // Only an entry that is up to date knows all that is in it.
    const isKnown = entry && !entry.stale && entry.epoch === this.epoch;
    if (isKnown) this.#suspects.add(entry);
    else this.epoch++;
    // Readers must learn now whether anything did change.
    if (this.#readers.size) this.#checkSuspects();
    if (!isKnown) for (const read of [...this.#readers.keys()]) this.#notify(this.refresh(read));
  }

  #notify(changed: Set<Entry>): void {
    for (const entry of this.markAncestors(changed)) {
      const readers = this.#readers.get(entry);
      if (!readers?.next) continue;
      const [isSet, set] = readers.next;
      readers.past = [...readers.past.filter((wasSet) => !wasSet()), isSet];
      readers.next = undefined;
      set();
    }
  }

  #checkSuspects(): void {
    for (const entry of this.#suspects) {
      this.#suspects.delete(entry);
      for (const inside of descendantsOf(entry)) inside.stale = true;
      this.#notify(this.refresh(entry));
    }
  }

  /** The entry of `node`, up to date. */
  update(node: Node): Entry {
    const entry = this.entryOf(node);
    if (entry.stale || entry.epoch !== this.epoch || this.#suspects.size || this.withGetters.size) {
      this.backing.readLatest(() => {
        this.#checkSuspects();
        for (const withGetter of this.withGetters) withGetter.stale = true;
        this.markAncestors(new Set(this.withGetters));
        this.refresh(entry);
      });
    }
    return entry;
  }

  /**
   * Subscribes the running computation to `node`, and gives its latest copy. It gives nothing if the
   * computation must not see that yet, as a transition holds a change.
   */
  track(node: Node): Node | undefined {
    const entry = this.update(node);
    let readers = this.#readers.get(entry);
    if (!readers) {
      const [stay] = createTrigger(() => this.#readers.delete(entry));
      const held = findHeld(showsWritesAtOnce ? [] : descendantsOf(entry));
      this.#readers.set(entry, (readers = { stay, next: undefined, past: [], held }));
    }
    readers.stay();
    (readers.next ??= createLatch())[0]();
    // A getter may read what is outside of `node`, or of the store, and only a computation sees a
    // signal's new value before the flush ends.
    for (const withGetter of this.withGetters) {
      if (!ancestorsOf(new Set([withGetter])).has(entry)) continue;
      for (const key of accessorsOf(withGetter.node)?.keys() ?? []) {
        const value = expose(withGetter.node)[key];
        if (!isStored(value) && !isSame(value, withGetter.copy![key])) return undefined;
      }
    }
    return readers.past.every((isSet) => isSet()) && seesHeld(readers.held)
      ? entry.copy
      : undefined;
  }
}
