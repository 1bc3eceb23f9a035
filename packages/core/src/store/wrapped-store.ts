import {
  entryToNode,
  getForeignBacking,
  isReactive,
  markOf,
  peekKey,
  readStored,
  runForeignUpdate,
  runWrites,
  showsWritesAtOnce,
  toNode,
} from "#solid";
import type { Copies } from "../values/copy-graph.ts";
import { isPlain } from "../values/kinds.ts";
import type { Key, Node, NodePlace } from "../values/kinds.ts";
import { orNothing } from "../values/or-nothing.ts";
import { reopen } from "../values/parts.ts";
import { PathStore } from "./path-store.ts";
import { readKey } from "./slot.ts";
import { backingOf } from "./snapshot.ts";
import type { Source } from "./store.ts";

const shallowness = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** Whether the first part of `root` has no proxy. While it has no part, it is asked anew each time. */
function isShallowRoot(root: Node): boolean {
  if (showsWritesAtOnce || !isPlain(root)) return false;
  if (shallowness.has(root)) return shallowness.get(root)!;
  // A getter may throw, and so does all of a store that is still loading.
  for (const key of Array.isArray(root) ? [0] : (orNothing(() => Reflect.ownKeys(root)) ?? [])) {
    const part = orNothing(() => peekKey(root, key));
    if (isPlain(part)) return shallowness.set(root, !isReactive(part)).get(root)!;
  }
  return false;
}

/** A store made elsewhere. Others write to it too, so it is read and written in its own setter. */
export class WrappedStore extends PathStore {
  override readonly mayBeOptimistic = true;
  override mayHoldUncopied = true;
  readonly #root: Node;
  readonly #setStore: unknown;
  /** The copies that this update has put in the place of a shallow store's parts. */
  #renewed: Set<unknown> | undefined;

  constructor(state: Node, setStore: unknown) {
    super(true, getForeignBacking(), null);
    this.#root = toNode(state);
    this.#setStore = setStore;
    // Now, as an action that looked would be tied to each other that holds what it saw.
    runWrites(() => this.isShallow());
  }

  override update<T>(body: () => T): T {
    try {
      return runForeignUpdate(this.#setStore, () => {
        // Not before, as a store that is still loading can be read only in its setter.
        if (!this.mark) {
          this.backing = backingOf(this.#root);
          // All wrappers of plain Solid stores agree on the mark `true`.
          this.mark = markOf(this.#root) ?? true;
        }
        return super.update(() => {
          // The backing's setter is the innermost now, and opens only what is read through it.
          entryToNode(this.#root);
          return body();
        });
      });
    } finally {
      this.#renewed = undefined;
    }
  }

  /** A shallow store's rows have no proxy, so those in a new list are looked for, and not copied. */
  override copyIn<T>(value: T, source?: Source, copies?: Copies): T {
    if (!Array.isArray(value) || !value.some(isPlain) || !this.isShallow())
      return super.copyIn(value, source, copies);
    const parts = orNothing(() => readStored(this.#root)) ?? {};
    const rows = Object.values(parts).flat().filter(isPlain);
    return super.copyIn(value, source, new Map(rows.map((row) => [row, row])), false);
  }

  override isShallow(): boolean {
    return isShallowRoot(this.#root);
  }

  /** A shallow store hears only of a new part, so a write goes to a copy that takes the part's place. */
  #open(place: NodePlace): NodePlace {
    // A shallow store's setter does not open a proxy of another store that it holds.
    if (!place.parent || isReactive(entryToNode(place.node))) return place;
    const [parent, key] = [this.#open(place.parent), place.key!];
    const renewed = (this.#renewed ??= new Set());
    // One part may stand in two places, and each gets its own copy.
    let node = readKey(parent, key) as Node;
    if (!renewed.has(node)) {
      renewed.add((node = reopen(place.node)));
      super.write(parent, key, node);
    }
    return { ...place, node };
  }

  override write(place: NodePlace, key: Key, value: unknown): void {
    super.write(this.#open(place), key, value);
  }

  override remove(place: NodePlace, key: Key): void {
    super.remove(this.#open(place), key);
  }

  override setItems(place: NodePlace, index: number, items: unknown[], length: number): void {
    super.setItems(this.#open(place), index, items, length);
  }
}
