import { copyGraph } from "../values/copy-graph.ts";
import { isContainer, isNode, isObject, isPlain } from "../values/kinds.ts";
import type { Collection, Key, Node } from "../values/kinds.ts";
import { putEntry, shallowCopy } from "../values/parts.ts";
import type { Base } from "./base.types.ts";
import { attachProxy } from "./draft-proxy.ts";
import { Draft, draftBehind } from "./draft.ts";
import type { AccessListener, DraftScope } from "./draft.ts";

/** Notes what `node` holds, and returns the function that puts that back. */
function remember(node: Node): () => void {
  if (!isPlain(node)) {
    const entries = [...(node as Collection).entries()];
    return () => {
      (node as Collection).clear();
      for (const [key, value] of entries) putEntry(node, key, value);
    };
  }
  const properties = Object.getOwnPropertyDescriptors(node);
  return () => {
    // All keys go, so that they come back in their order.
    for (const key of Reflect.ownKeys(node)) Reflect.deleteProperty(node, key);
    Object.defineProperties(node, properties);
  };
}

/** One run of a recipe: its drafts, and the new values that it has put in them. */
export class Edit implements DraftScope {
  /** How many assignments there were, to the base's nodes and to new ones. */
  writes = 0;
  writesToNew = 0;
  /** The base's drafts that were assigned to, each with the `group` of its first assignment. */
  readonly written = new Map<Draft, number>();
  /** An object that is put in two places stays one object, unless this changed in between. */
  group = 0;
  declare onAccess: AccessListener | undefined;
  readonly #drafts = new Map<unknown, Draft>();
  #newValues: Set<unknown> | undefined;
  #restores: (() => void)[] | undefined;
  #hasEnded = false;

  constructor(readonly base: Base) {}

  /** The base's node that `value` stands for, be it a draft, a store proxy or the node. */
  nodeOf(value: Node): Node | undefined {
    const draft = draftBehind(value);
    if (!draft) return this.base.nodeOf(value);
    return draft.scope.base === this.base && !draft.isNew ? draft.node : undefined;
  }

  /** The new value behind its draft. Any other value is returned as it is. */
  unwrap(value: Node): Node {
    const draft = draftBehind(value);
    return draft?.isNew ? draft.node : value;
  }

  take(value: unknown): unknown {
    if (!isObject(value)) return value;
    const node = this.nodeOf(value);
    if (node) return node;
    const unwrapped = this.unwrap(value);
    (this.#newValues ??= new Set()).add(unwrapped);
    return unwrapped;
  }

  isNew(value: unknown): boolean {
    return !!this.#newValues?.has(value);
  }

  get hasNewValues(): boolean {
    return !!this.#newValues;
  }

  /** The draft that this edit has made for `node`, if any. */
  draftOf(node: Node): Draft | undefined {
    return this.#drafts.get(node);
  }

  show(value: unknown, parent?: Draft, key?: Key): unknown {
    if (!isObject(value)) return value;
    const drafts = this.#drafts;
    let draft = drafts.get(value);
    if (!draft) {
      const isNew = this.isNew(value);
      const data = isNew ? value : this.base.dataOf(value);
      if (!(isNew ? isContainer(data) : isNode(data))) return value;
      const accessors = isNew ? undefined : this.base.accessorsOf(value);
      draft = new Draft(this, value, data, accessors, isNew, parent, key, drafts.size);
      attachProxy(draft);
      drafts.set(value, draft);
    }
    return draft.proxy;
  }

  /** With `except`, that draft's node is copied too. */
  copyToChange<T>(value: T, except?: unknown): T {
    const { base } = this;
    return copyGraph(value, {
      keep: (part) => {
        const node = part !== except && this.nodeOf(part);
        return node && (draftBehind(part) ? part : base.expose(node));
      },
      identify: (part) => (part === except ? part : base.toNode(this.unwrap(part))),
      readStored: (part) => (part === except ? shallowCopy(part) : base.readStored(part)),
      isStored: base.isStored,
      splitsFrozen: true,
    });
  }

  onWrite(draft: Draft, isAssignment = true): void {
    if (this.#hasEnded)
      throw new TypeError("This draft's edit has ended. Make the change in a new one.");
    if (isAssignment) this[draft.isNew ? "writesToNew" : "writes"]++;
    if (draft.isWritten) return;
    draft.isWritten = true;
    if (draft.isNew) (this.#restores ??= []).push(remember(draft.node));
    else this.written.set(draft, this.group);
  }

  /** Gives the caller's objects back as they were. Call it once they are copied, or after a throw. */
  end(): void {
    this.#hasEnded = true;
    this.#restores?.forEach((restore) => restore());
    this.#restores = undefined;
  }
}
