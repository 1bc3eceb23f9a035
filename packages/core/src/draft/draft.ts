import { isContainer, isObject, isPlain } from "../values/kinds.ts";
import type { AccessorLookup, Collection, Key, Node, NodePlace, Writer } from "../values/kinds.ts";
import { copyItems, ownKeys, putEntry, readOwn } from "../values/parts.ts";
import type { Base } from "./base.types.ts";
import { Written } from "./written.ts";

/** The property through which a draft's proxy gives its `Draft`. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol();

export const draftBehind = (value: unknown): Draft | undefined =>
  (value as { [DRAFT]?: Draft } | undefined)?.[DRAFT];

export type AccessListener = (
  kind: "get" | "set" | "call",
  proxy: Node,
  key: Key,
  value: unknown,
) => void;

/** What the drafts of one edit share. */
export interface DraftScope {
  readonly base: Base;
  readonly hasEnded: boolean;
  /** How many assignments there were, to the base's nodes and to new ones. */
  readonly writes: number;
  readonly writesToNew: number;
  /** The form in which a draft holds what it is given: a node of the base, or a new value. */
  take(value: unknown): unknown;
  /** What `asNode` was given. */
  givenNodes: Set<unknown> | undefined;
  /** Whether `take` found `value` to be no part of the base. */
  isNew(value: unknown): boolean;
  /** What a recipe gets for a value that `parent` holds at `key`: its draft, if it has parts. */
  show(value: unknown, parent?: Draft, key?: Key): unknown;
  /** A copy that the edit may change freely. The base's nodes stay in it, as drafts. */
  copyToChange<T>(value: T): T;
  /** The draft that `node` has, which this edit may not have met yet. */
  find(node: Node): Draft | undefined;
  /** Called before each write, even one that changes nothing. */
  onWrite(draft: Draft, isAssignment?: boolean): void;
  /** In the dev build, hears of each value that a recipe reads, assigns, or gets from a method. */
  onAccess?: AccessListener | undefined;
}

/** Says that `value`, which is about to be written, was read from a node and is not the user's. */
export function asNode<T>(scope: DraftScope, value: T): T {
  (scope.givenNodes ??= new Set()).add(value);
  return value;
}

/** The draft that an edit has met for `node`, if any. */
export function metDraft(scope: DraftScope, node: unknown): Draft | undefined {
  const draft = isObject(node) ? scope.find(node) : undefined;
  return draft?.scope === scope ? draft : undefined;
}

/**
 * One node as an edit sees it. Writes are held here until the edit commits, so a failed edit has
 * nothing to undo and no reader hears of it.
 *
 * A new node, one that the recipe put in, is written at once instead, since the recipe may still
 * hold it and change it directly. The edit puts it back as it was when it ends.
 */
export class Draft implements NodePlace {
  proxy!: Node;
  /** The running edit. Between edits a draft reads its node, and refuses a write. */
  scope!: DraftScope;
  /** Where that edit first met the node. */
  parent: Draft | undefined;
  key: Key | undefined;
  /** The edit's `group` at the first write. */
  group: number | undefined;
  /** The node's values from before the edit, or a new node itself. */
  data: Node;
  accessors: AccessorLookup | undefined;
  /** The values written, and the base's keys that were deleted. A Map's key may be in both. */
  written: Written | undefined;
  removed: Set<Key> | undefined;
  /** How many keys a Map or a Set has gained, less those that it has lost. */
  growth = 0;
  /** All of an array's items, once a native method has run on them. They replace `written`. */
  items: unknown[] | undefined;
  writer: Writer | undefined;
  readonly isArray: boolean;
  readonly isCollection: boolean;

  constructor(
    readonly node: Node,
    readonly isNew: boolean,
  ) {
    this.data = node;
    this.isArray = Array.isArray(node);
    this.isCollection = !isPlain(node);
  }

  get isWritten(): boolean {
    return this.group !== undefined;
  }

  /** Learns where the node's latest values are, and which of them are getters. */
  sync(base: Base): void {
    this.data = base.dataOf(this.node);
    this.accessors = base.accessorsOf(this.node);
  }

  /** Lets go of all that the edit left here. */
  reset(): void {
    this.parent = this.key = this.group = this.written = this.removed = this.items = undefined;
    this.growth = 0;
  }

  hadKey(key: Key): boolean {
    return this.isCollection ? (this.data as Collection).has(key) : Object.hasOwn(this.data, key);
  }

  /** The value at `key` before the edit. */
  previous(key: Key): unknown {
    if (!this.isCollection) return readOwn(this.data, key);
    const value = (this.data as Collection).get?.(key);
    return this.isNew ? value : this.scope.base.entryToNode(value);
  }

  has(key: Key): boolean {
    if (this.items) return Object.hasOwn(this.items, key);
    return this.written?.has(key) || (!this.removed?.has(key) && this.hadKey(key));
  }

  /** The keys of an object, a Map or a Set. */
  *keys(): Generator<Key> {
    const { data } = this;
    for (const key of this.isCollection ? (data as Collection).keys() : ownKeys(data)) {
      if (!this.removed?.has(key)) yield key;
    }
    for (const key of this.written?.keys() ?? []) {
      if (this.removed?.has(key) || !this.hadKey(key)) yield key;
    }
  }

  /** The value at `key`, with no draft made for it. */
  peek(key: Key): unknown {
    const { items, written } = this;
    if (items) return readOwn(items as unknown as Node, key);
    if (written?.has(key)) return written.get(key);
    return this.removed?.has(key) ? undefined : this.previous(key);
  }

  read(key: Key): unknown {
    const { scope } = this;
    let value = this.peek(key);
    if (!isObject(value)) return value;
    if (this.isNew) value = scope.take(value);
    // What cannot be changed, or belongs to another store, is copied before the recipe gets it.
    if (scope.isNew(value) && isContainer(value)) {
      if (!Object.isExtensible(value) || scope.base.isStored(value)) {
        scope.onWrite(this, false);
        this.#put(key, (value = scope.take(scope.copyToChange(value))));
      }
    }
    return scope.show(value, this, key);
  }

  /** The draft for `value`, if that is a part of the base that was reached by no key. */
  showPart(value: unknown): unknown {
    const node = isObject(value) && this.scope.base.nodeOf(value);
    return node ? this.scope.show(node, this) : value;
  }

  write(key: Key, value: unknown): void {
    this.scope.onWrite(this);
    this.#put(key, this.isNew ? value : this.scope.take(value));
  }

  remove(key: Key): boolean {
    this.scope.onWrite(this);
    const had = this.has(key);
    if (this.isNew && this.isCollection) (this.data as Collection).delete(key);
    else if (this.isNew || this.items) delete ((this.items ?? this.data) as Node)[key];
    else if (had) {
      this.growth--;
      this.written?.delete(key);
      if (this.hadKey(key)) (this.removed ??= new Set()).add(key);
    }
    return had;
  }

  #put(key: Key, value: unknown): void {
    if (this.isNew && this.isCollection) putEntry(this.data as Collection, key, value);
    else if (this.isNew || this.items) ((this.items ?? this.data) as Node)[key] = value;
    else {
      if (!this.isCollection) this.removed?.delete(key);
      else if (!this.has(key)) this.growth++;
      (this.written ??= new Written()).set(key, value);
    }
  }

  /** An array's items as they are now, in an ordinary array that from then on holds its writes. */
  toItems(): unknown[] {
    if (this.isNew) return this.data as unknown as unknown[];
    if (!this.items) {
      const items = copyItems(this.data as unknown as unknown[]);
      this.removed?.forEach((index) => delete items[index as number]);
      this.written?.forEach((value, key) => (items[key as number] = value));
      items.length = this.peek("length") as number;
      // A draft that is read between edits must hold nothing for the next.
      if (this.scope.hasEnded) return items;
      this.items = items;
      this.written = this.removed = undefined;
    }
    return this.items;
  }
}
