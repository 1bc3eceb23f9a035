import {
  accessorsOf,
  asData,
  copyShortcuts,
  createBacking,
  dataOf,
  defineKey,
  deleteKey,
  entryToNode,
  expose,
  hasProxy,
  isStored,
  keepOpaque,
  markCopy,
  markOf,
  readStored,
  reveal,
  setItems,
  setKey,
  toNode,
  touchHolders,
} from "#solid";
import type { Base } from "../draft/base.types.ts";
import { draftBehind } from "../draft/draft.ts";
import type { Edit } from "../draft/edit.ts";
import type { Backing } from "../values/backing.types.ts";
import { copyGraph } from "../values/copy-graph.ts";
import type { Copies, CopyRules } from "../values/copy-graph.ts";
import { AccessorValue, isObject, PUT } from "../values/kinds.ts";
import type { Collection, Key, Node, NodePlace } from "../values/kinds.ts";

/** Solid's `unwrap` and `reconcile`, and every serialiser, recurse: this leaves them stack. */
const MAX_DEPTH = 2000;

/** Knows the forms in which a value's parts may come, such as the drafts of an edit. */
export type Source = Pick<Edit, "asData" | "nodeOf" | "unwrap">;

/** One Solid store, as its writers see it: what is a part of it, and how a change gets in. */
export class Store implements Base {
  /** Makes the store's Maps and Sets. By default they are ordinary ones, which are not reactive. */
  createCollection: ((like: Node) => Collection) | undefined;

  declare readonly mayBeOptimistic: boolean | undefined;

  readonly dataOf = dataOf;
  readonly accessorsOf: Base["accessorsOf"] = accessorsOf;
  readonly expose = expose;
  readonly toNode = toNode;
  readonly entryToNode = entryToNode;
  readonly isStored = isStored;
  readonly readStored = readStored;

  constructor(
    /**
     * Whether Solid's own functions write to the store too. What they add has no mark, so there any
     * store proxy without a mark counts as the store's own.
     */
    readonly isShared: boolean,
    public backing: Backing = createBacking(),
    /** What its nodes answer `MARK` with. */
    public mark: unknown = backing,
  ) {}

  /** Runs `body` untracked and as one update. Every write must be in one. */
  update<T>(body: () => T): T {
    return this.backing.update(body);
  }

  asData(value: Node): Node {
    return asData(value, this.mark);
  }

  nodeOf(value: Node): Node | undefined {
    const node = toNode(value);
    const mark = markOf(node);
    const isOwn = mark
      ? mark === this.mark || mark === this.backing
      : this.isShared && hasProxy(node);
    return isOwn ? node : undefined;
  }

  /**
   * The node for a fresh copy that stands in no plain object or array of the store. One that does is
   * left to Solid, which takes the object that it first reads it from for its parent.
   */
  adopt<T>(copy: T): T {
    return isObject(copy) ? (this.backing.adopt(copy) as T) : copy;
  }

  /**
   * `value` in the form that is written: a copy, in which the parts of this store keep their
   * identity and are not entered. An object that is in `copies` already is not copied again.
   */
  copyIn<T>(value: T, source?: Source, copies?: Copies, splitsFrozen = true): T {
    return isObject(value) ? (this.#copyObject(value, source, copies, splitsFrozen) as T) : value;
  }

  #copyObject(
    value: Node,
    source: Source | undefined,
    copies: Copies | undefined,
    splitsFrozen: boolean,
  ): Node {
    const given = source ?? this;
    const made: Node[] = [];
    let holdsNodes = false;
    const entries: Parameters<Required<CopyRules>["putEntry"]>[] = [];

    const rules: CopyRules = {
      asData: (part) => given.asData(part),
      keep: (part) => {
        const node = given.nodeOf(part);
        holdsNodes ||= !!node;
        return node;
      },
      identify: (part) => toNode(source?.unwrap(part) ?? part),
      readStored,
      isStored,
      isConstant: splitsFrozen ? Object.isFrozen : undefined,
      createCollection: this.createCollection,
      onOpaque: keepOpaque,
      onCopy: (copy, depth, accessors) => {
        if (depth > MAX_DEPTH)
          throw new RangeError(`State is nested over ${MAX_DEPTH} levels. Flatten it.`);
        markCopy(copy, this.mark, accessors);
        made.push(copy);
      },
      putEntry: (...entry) => void entries.push(entry),
    };
    // Not spread into the literal, which V8 would then build key by key, at five times the cost of a write.
    if (copyShortcuts) Object.assign(rules, copyShortcuts(this.mark, draftBehind));
    const copy = copyGraph(value, rules, copies);
    if (holdsNodes) made.forEach(reveal);
    for (const [collection, key, part, isKeyCopied] of entries) {
      const { set, add } = collection.constructor.prototype as Collection;
      // Past `PUT`: nobody reads a new collection yet, and its entries wait for no flush.
      const args = [isKeyCopied ? this.adopt(key) : key, this.adopt(part)];
      Reflect.apply((set ?? add)!, collection, PUT in collection ? args.map(expose) : args);
    }
    return copy;
  }

  /** Gives a key, which must be no getter, a value that has been through `copyIn`. */
  write(place: NodePlace, key: Key, value: unknown): void {
    const { node } = place;
    if (place.isCollection) (node as Collection)[PUT]!(key, this.adopt(value));
    else if (value instanceof AccessorValue) defineKey(node, key, value.descriptor);
    else setKey(node, key, value, place.writer);
    this.#announce(place);
  }

  remove(place: NodePlace, key: Key): void {
    const { node } = place;
    if (place.isCollection) (node as Collection)[PUT]!(key, undefined, true);
    else deleteKey(node, key);
    this.#announce(place);
  }

  /** Puts `items` in an array from `index` on, and gives it `length`. */
  setItems(place: NodePlace, index: number, items: unknown[], length: number): void {
    setItems(place.node, index, items, length);
    this.#announce(place);
  }

  #announce(place: NodePlace): void {
    touchHolders(place);
    const { watchers } = this.backing;
    if (watchers.size) for (const watcher of watchers) watcher(place.node);
  }
}
