import type { Node } from "#solid";
import { ORIGINAL } from "../copy.ts";
import { hasKey, isCollection, isContainer, isObject, isStored, keysOf, readKey } from "../node.ts";
import type { Key } from "../node.ts";
import type { Editor } from "./editor.ts";

/** The property through which a draft's proxy gives its `Draft`. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol();

export const draftBehind = (value: unknown): Draft | undefined =>
  (value as { [DRAFT]?: Draft } | undefined)?.[DRAFT];

/**
 * One node as an edit sees it. Writes are held here until the edit commits, so that a failed edit
 * has nothing to undo and no reader hears of it.
 */
export class Draft {
  /** Where the running edit first reached the node. */
  parent: Draft | undefined;
  key: Key | undefined;
  /** Whether that path led to the node before the edit too. Unset while no edit has reached it. */
  isPlaced: boolean | undefined;
  /** The values written, as they were given. */
  written: Map<Key, unknown> | undefined;
  /** The node's keys that were deleted. A collection's key that came back is in `written` too. */
  removed: Set<Key> | undefined;
  /** How many keys a collection has gained, less those it has lost. */
  growth = 0;
  readonly proxy: Node;
  /** What the node was copied from, if that had getters or setters. */
  readonly original: unknown;
  readonly isCollection: boolean;

  constructor(
    readonly node: Node,
    readonly editor: Editor,
    createProxy: (draft: Draft) => Node,
  ) {
    this.original = node[ORIGINAL];
    this.isCollection = isCollection(node);
    this.proxy = createProxy(this);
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

  read(key: Key): unknown {
    const { editor, written } = this;
    if (!written?.has(key)) {
      const value = this.removed?.has(key) ? undefined : readKey(this.node, key);
      return isObject(value) ? editor.reach(value, this, key, this.isPlaced) : value;
    }
    const value = written.get(key);
    if (!isContainer(value)) return value;
    const node = editor.home.own(value);
    if (node) return editor.reach(node, this, key);
    // The caller may still hold what it put here, and change it either way, so it is handed back
    // as it is. Only what cannot be changed, or belongs to another store, is copied early.
    if (Object.isFrozen(value) || isStored(value)) written.set(key, editor.adopt(value, this, key));
    return written.get(key);
  }

  write(key: Key, value: unknown): void {
    this.#touch();
    if (!this.isCollection) this.removed?.delete(key);
    else if (!this.has(key)) this.growth++;
    this.written!.set(key, value);
  }

  remove(key: Key): boolean {
    this.#touch();
    const had = this.has(key);
    if (had) this.growth--;
    this.written!.delete(key);
    if (hasKey(this.node, key)) (this.removed ??= new Set()).add(key);
    return had;
  }

  #touch(): void {
    if (this.isPlaced === undefined) {
      throw new TypeError("This draft's edit has ended. Make the change in a new one.");
    }
    this.editor.writes++;
    this.written ??= new Map();
  }

  reset(): void {
    this.parent = this.key = this.isPlaced = this.written = this.removed = undefined;
    this.growth = 0;
  }
}
