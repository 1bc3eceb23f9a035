import { accessorAt, accessorsOf, dataOf, hasProxy, markOf, toNode } from "#solid";
import { isNode, isRecord } from "../values/kinds.ts";
import type { AccessorLookup, Key, Node, NodePlace } from "../values/kinds.ts";
import { forEachObject, ownAccessor } from "../values/parts.ts";
import { noticeGetters } from "./notice-getters.ts";
import { hasKey, readKey } from "./slot.ts";
import { Store } from "./store.ts";

/** A store that is written by paths, straight away, and that hands its objects to updaters. */
export class PathStore extends Store {
  /** The root, once `reconcile` or `produce` may have put in objects, which have no mark. */
  #unsearched: Node | undefined;
  /** Whether any code but ours may have put in an object. */
  mayHoldUncopied = false;

  override readonly accessorsOf = (node: Node): AccessorLookup | undefined =>
    this.#knowsAllAccessors || !isRecord(node)
      ? accessorsOf(node)
      : { get: (key) => this.accessorAt({ node, isCollection: false }, key) };

  /** Copying an object notes its getters and setters. Any other object must be asked. */
  get #knowsAllAccessors(): boolean {
    return this.backing.seesEveryWrite && !this.mayHoldUncopied;
  }

  /** Only a search tells such an object from a plain Solid store's. It waits until one must be told. */
  override nodeOf(value: Node): Node | undefined {
    if (this.mark === this.backing && hasProxy(value) && !markOf(toNode(value))) {
      if (!this.isShared || this.backing.seesEveryWrite) this.#claimUnmarked();
      // The plain store's own setter can change what we now share with it.
      if (this.isShared && !markOf(toNode(value))) this.backing.seesEveryWrite = false;
    }
    return super.nodeOf(value);
  }

  #claimUnmarked(): void {
    const found = new Set(this.#unsearched && [this.#unsearched]);
    this.#unsearched = undefined;
    for (const node of found) {
      if (!markOf(node)) {
        noticeGetters(node, this.backing);
        this.backing.claim(node);
      }
      const visit = (part: Node): unknown => isNode(part) && found.add(toNode(part));
      forEachObject(dataOf(node), visit, accessorsOf(node));
    }
  }

  /** Whether Solid hears only of writes to the root's own keys. */
  isShallow(): boolean {
    return false;
  }

  /** The getter or setter at a key. */
  accessorAt({ node, isCollection }: NodePlace, key: Key): PropertyDescriptor | undefined {
    if (isCollection) return undefined;
    return accessorAt(node, key) ?? (this.#knowsAllAccessors ? undefined : ownAccessor(node, key));
  }

  /** Like `write`, where the value may be the one that is there already. */
  assignKey(place: NodePlace, key: Key, value: unknown): void {
    // Solid and the collections pass over such a write by themselves, but watchers would hear of it.
    if (this.backing.watchers.size && Object.is(readKey(place, key), value) && hasKey(place, key))
      return;
    if (key !== "length" || !Array.isArray(place.node)) return this.write(place, key, value);
    // `Array` refuses what is no length.
    this.setItems(place, 0, [], Array(+(value as number)).length);
  }

  /** Says that code other than ours may have written to anything in `node`, which is at `place`. */
  suspect(place: { node?: Node | undefined; parent?: NodePlace | undefined }, node: Node): void {
    let root = place;
    while (root.parent) root = root.parent;
    this.#unsearched = root.node;
    this.mayHoldUncopied = true;
    this.backing.watchers.forEach((watcher) => watcher(node, true));
  }
}
