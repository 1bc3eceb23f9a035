import {
  entryToNode,
  getForeignBacking,
  isReactive,
  isServer,
  markOf,
  peekKey,
  runForeignUpdate,
  toNode,
} from "#solid";
import type { Copies } from "../values/copy-graph.ts";
import { isObject, isPlain } from "../values/kinds.ts";
import type { Key, Node, NodePlace } from "../values/kinds.ts";
import { ownAccessor, shallowCopy } from "../values/parts.ts";
import { PathStore } from "./path-store.ts";
import { backingOf } from "./snapshot.ts";
import type { Source } from "./store.ts";

const holdsObjects = (node: Node): boolean =>
  Object.keys(node).some((key) => !ownAccessor(node, key) && isObject(node[key]));

/** A store made elsewhere. Others write to it too, so it is read and written in its own setter. */
export class WrappedStore extends PathStore {
  override readonly mayBeOptimistic = true;
  protected override mayHoldUncopied = true;
  readonly #root: Node;
  readonly #setStore: unknown;
  /** From each part of a shallow store that this update has changed to the copy in its place. */
  #renewed: Map<unknown, Node> | undefined;
  /** The key at which `isShallow` last found a part. */
  #sampleKey: Key | undefined;

  constructor(state: Node, setStore: unknown) {
    super(true, getForeignBacking(), null);
    this.#root = toNode(state);
    this.#setStore = setStore;
    this.serverParts?.suspect(state, state);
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

  override copyIn<T>(value: T, source?: Source, copies?: Copies): T {
    // The rows of a shallow store cannot be told from the caller's objects. Neither is ever altered.
    const mayBeRows = isPlain(value) && (Array.isArray(this.#root) || holdsObjects(value));
    return mayBeRows && this.isShallow() ? value : super.copyIn(value, source, copies);
  }

  override isShallow(): boolean {
    const root = this.#root;
    if (isServer || !isPlain(root)) return false;
    const holdsPart = (key: Key | undefined): key is Key =>
      key !== undefined && !ownAccessor(root, key) && isPlain(peekKey(root, key));
    if (!holdsPart(this.#sampleKey))
      this.#sampleKey = (Array.isArray(root) ? [0] : Object.keys(root)).find(holdsPart);
    return this.#sampleKey !== undefined && !isReactive(peekKey(root, this.#sampleKey) as Node);
  }

  /** A shallow store hears only of a new part, so a write goes to a copy that takes the part's place. */
  #open(place: NodePlace): NodePlace {
    const { node, parent } = place;
    if (!parent || isReactive(node)) return place;
    const renewed = (this.#renewed ??= new Map());
    if (!renewed.has(node)) {
      const copy = shallowCopy(node);
      renewed.set(node, copy).set(copy, copy);
      super.write(this.#open(parent), place.key!, copy);
    }
    return { ...place, node: renewed.get(node)! };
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
