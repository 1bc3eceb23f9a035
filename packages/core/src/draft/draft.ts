import type { Node } from "#solid";
import { ORIGINAL } from "../copy.ts";
import {
  hasKey,
  isCollection,
  isObject,
  isStored,
  keysOf,
  readKey,
  removeKey,
  writeKey,
} from "../node.ts";
import type { Key } from "../node.ts";
import type { Editor } from "./editor.ts";

/** The property through which a draft's proxy gives its `Draft`. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol();

export const draftBehind = (value: unknown): Draft | undefined =>
  (value as { [DRAFT]?: Draft } | undefined)?.[DRAFT];

/**
 * How an edit came to a node:
 * - `placed`: by a path that led to it before the edit too.
 * - `moved`: it is the store's, but the edit has put it on that path.
 * - `loose`: the edit has put it there, and it is not the store's yet.
 */
export type Standing = "placed" | "moved" | "loose";

/**
 * One node as an edit sees it. Writes are held here until the edit commits, so that a failed edit
 * has nothing to undo and no reader hears of it. A loose node is written at once instead: the
 * caller may still hold it and change it directly, and it is copied when the edit commits.
 */
export class Draft {
  /** Unset while no edit has reached the node. */
  standing: Standing | undefined;
  /** Where the running edit first reached the node, and in which of the editor's scopes. */
  parent: Draft | undefined;
  key: Key | undefined;
  scope = 0;
  /** The values written, as they were given. */
  written: Map<Key, unknown> | undefined;
  /** The node's keys that were deleted. A collection's key that came back is in `written` too. */
  removed: Set<Key> | undefined;
  /** How many keys a collection has gained, less those it has lost. */
  growth = 0;
  proxy!: Node;
  /** What the node was copied from, if that had getters or setters. */
  readonly original: unknown;
  readonly isCollection: boolean;

  constructor(
    readonly node: Node,
    readonly editor: Editor,
  ) {
    this.original = node[ORIGINAL];
    this.isCollection = isCollection(node);
  }

  #inherits(key: Key): boolean {
    return !this.removed?.has(key) && hasKey(this.node, key);
  }

  has(key: Key): boolean {
    return this.written?.has(key) || this.#inherits(key);
  }

  *keys(): Generator<Key> {
    for (const key of keysOf(this.node)) if (!this.removed?.has(key)) yield key;
    for (const key of this.written?.keys() ?? []) if (!this.#inherits(key)) yield key;
  }

  /** The value at `key`, with no draft made for it. */
  peek(key: Key): unknown {
    if (this.written?.has(key)) return this.written.get(key);
    return this.removed?.has(key) ? undefined : readKey(this.node, key);
  }

  read(key: Key): unknown {
    const { editor, written, standing } = this;
    const value = this.peek(key);
    if (!isObject(value)) return value;
    if (standing !== "loose" && !written?.has(key)) return editor.reach(value, standing, this, key);
    const node = editor.home.own(value);
    if (node) return editor.reach(node, "moved", this, key);
    let loose = editor.identify(value);
    // What cannot be changed, or belongs to another store, is copied early.
    if (Object.isFrozen(loose) || isStored(loose))
      this.#put(key, (loose = editor.copyLoose(loose)));
    return editor.reach(loose, "loose", this, key);
  }

  write(key: Key, value: unknown): void {
    this.#count();
    this.#put(key, value);
  }

  remove(key: Key): boolean {
    this.#count();
    const had = this.has(key);
    if (this.standing === "loose") removeKey(this.node, key);
    else if (had) {
      this.growth--;
      (this.written ??= new Map()).delete(key);
      if (hasKey(this.node, key)) (this.removed ??= new Set()).add(key);
    }
    return had;
  }

  #put(key: Key, value: unknown): void {
    if (this.standing === "loose") return writeKey(this.node, key, value);
    if (!this.isCollection) this.removed?.delete(key);
    else if (!this.has(key)) this.growth++;
    (this.written ??= new Map()).set(key, value);
  }

  #count(): void {
    if (!this.standing)
      throw new TypeError("This draft's edit has ended. Make the change in a new one.");
    if (this.standing === "loose") this.editor.looseWrites++;
    else this.editor.writes++;
  }

  reset(): void {
    this.parent = this.key = this.standing = this.written = this.removed = undefined;
    this.growth = 0;
  }
}
