import { isDev } from "../is-dev.ts";
import { copyGraph } from "../values/copy-graph.ts";
import { isContainer, isNode, isObject, isPlain } from "../values/kinds.ts";
import type { Collection, Key, Node } from "../values/kinds.ts";
import { putEntry, shallowCopy } from "../values/parts.ts";
import type { Base } from "./base.types.ts";
import type { DraftCache } from "./draft-cache.ts";
import { attachProxy } from "./draft-proxy.ts";
import { Draft, draftBehind } from "./draft.ts";
import type { AccessListener, DraftScope } from "./draft.ts";
import { clearPreview, linkPreview, updatePreview } from "./preview.ts";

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
  writes = 0;
  writesToNew = 0;
  /** An object that is put in two places stays one object, unless this changed in between. */
  group = 0;
  declare onAccess: AccessListener | undefined;
  /** The drafts that the recipe has met, parents before children. */
  readonly met: Draft[] = [];
  /** Each new value, with its draft once it has one. */
  newValues: Map<unknown, Draft | undefined> | undefined;
  givenNodes: Set<unknown> | undefined;
  /** The drafts that the cache has not counted yet. */
  #made: Draft[] | undefined;
  #restores: (() => void)[] | undefined;
  hasEnded = false;

  constructor(
    readonly base: Base,
    readonly cache: DraftCache,
  ) {}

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

  /** What `value` stands for, unless `asNode` has said so. */
  asData(value: Node): Node {
    return this.givenNodes?.has(value) ? value : this.base.asData(value);
  }

  take(given: unknown): unknown {
    if (!isObject(given)) return given;
    const value = this.asData(given);
    const node = this.nodeOf(value);
    if (node) return node;
    const unwrapped = this.unwrap(value);
    if (!this.isNew(unwrapped)) (this.newValues ??= new Map()).set(unwrapped, undefined);
    return unwrapped;
  }

  isNew(value: unknown): boolean {
    return !!this.newValues?.has(value);
  }

  find(node: Node): Draft | undefined {
    return this.isNew(node) ? this.newValues!.get(node) : this.cache.get(node);
  }

  show(value: unknown, parent?: Draft, key?: Key): unknown {
    if (!isObject(value)) return value;
    const draft = this.find(value) ?? this.#createDraft(value);
    if (!draft) return value;
    if (draft.scope !== this && !this.hasEnded) {
      draft.scope = this;
      draft.parent = parent;
      draft.key = key;
      this.met.push(draft);
      if (this.base.isShared && !draft.isNew) draft.sync(this.base);
      if (isDev) linkPreview(draft);
    }
    if (isDev && !this.hasEnded) updatePreview(draft);
    return draft.proxy;
  }

  #createDraft(node: Node): Draft | undefined {
    const isNew = this.isNew(node);
    if (!(isNew ? isContainer(node) : isNode(node))) return undefined;
    const draft = new Draft(node, isNew);
    attachProxy(draft);
    if (this.hasEnded) draft.scope = this;
    if (isNew) this.newValues!.set(node, draft);
    else {
      draft.sync(this.base);
      this.cache.set(node, draft);
      (this.#made ??= []).push(draft);
    }
    return draft;
  }

  /** With `except`, that draft's node is copied too. */
  copyToChange<T>(value: T, except?: unknown): T {
    const { base } = this;
    return copyGraph(value, {
      asData: (part) => this.asData(part),
      keep: (part) => {
        const node = part !== except && this.nodeOf(part);
        return node && (draftBehind(part) ? part : base.expose(node));
      },
      identify: (part) => (part === except ? part : base.toNode(this.unwrap(part))),
      readStored: (part) => (part === except ? shallowCopy(part) : base.readStored(part)),
      isStored: base.isStored,
      isConstant: Object.isFrozen,
    });
  }

  onWrite(draft: Draft, isAssignment = true): void {
    if (this.hasEnded)
      throw new TypeError("This draft's edit has ended. Make the change in a new one.");
    if (isAssignment) this[draft.isNew ? "writesToNew" : "writes"]++;
    if (draft.isWritten) return;
    draft.group = this.group;
    if (draft.isNew) (this.#restores ??= []).push(remember(draft.node));
  }

  /** Gives the caller's objects back as they were. Call it once they are copied, or after a throw. */
  end(): void {
    this.hasEnded = true;
    this.#restores?.forEach((restore) => restore());
    if (this.#made) this.cache.settle(this.#made);
    this.#restores = this.#made = this.newValues = this.givenNodes = undefined;
  }

  /** Readies the drafts for the next edit. Call it once the changes are committed, or dropped. */
  release(): void {
    this.end();
    const { base, cache } = this;
    const idle = (cache.idle ??= new Edit(base, cache));
    idle.end();
    for (const draft of this.met) {
      if (draft.isWritten && !draft.isNew) draft.sync(base);
      if (!draft.isNew) draft.scope = idle;
      draft.reset();
      if (isDev) clearPreview(draft);
    }
  }
}
