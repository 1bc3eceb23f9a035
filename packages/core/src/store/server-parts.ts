import { hasProxy, isServer } from "#solid";
import { isNode, isPlain } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { forEachObject, shallowCopy } from "../values/parts.ts";
import { resolve } from "./slot.ts";
import type { OpenOther, Slot, Step } from "./slot.ts";
import type { Store } from "./store.ts";

/** Past this many, the whole store is searched instead, so that none is kept alive for long. */
const MAX_UNSEARCHED = 100;

const isFrozenNode = (value: unknown): boolean => isPlain(value) && Object.isFrozen(value);

const isFrozenAt = ({ parent, key }: Slot): boolean =>
  !!parent &&
  (isFrozenNode(parent.node) ||
    isFrozenNode(Object.getOwnPropertyDescriptor(parent.node, key)?.value));

/**
 * The objects that Solid's own functions put in a store on the server. A browser knows such a part
 * by its proxy, and can write to a frozen one. The server has no proxies, so it searches for them,
 * as late as it can. They are not marked, as one may be a constant that all requests share.
 */
export class ServerParts {
  readonly #found = new WeakSet<Node>();
  readonly #unsearched = new Set<Node>();
  /** The parts that were written to a second place. */
  readonly #placedAgain = new WeakSet<object>();
  /** The state, once it may hold an object that we did not copy. */
  #root: Node | undefined;

  constructor(readonly store: Store) {}

  /** Says that `node`, which is in `root`, may hold objects that were not found yet. */
  suspect(node: Node, root: Node): void {
    this.#root = root;
    const isFull = this.#unsearched.size >= MAX_UNSEARCHED;
    if (isFull) this.#unsearched.clear();
    if (!this.#unsearched.has(root)) this.#unsearched.add(isFull ? root : node);
  }

  has(value: Node): boolean {
    if (!this.#found.has(value)) this.search();
    return this.#found.has(value);
  }

  /**
   * Called before `value` takes the place of `previous`, or is merged into it. What another setter
   * adds goes unseen, and a search for each write would cost by the size of the store. So it is
   * searched again only here, where to take a row for new data would overwrite another.
   */
  beforeMerge(previous: unknown, value: Node): void {
    if (this.#root && this.#placedAgain.has(previous as Node)) this.suspect(this.#root, this.#root);
    if (this.store.nodeOf(value)) this.#placedAgain.add(value);
  }

  /** Thaws all that is frozen if a write to one of `slots` would meet such a part, and says so. */
  thawFor(slots: Slot[]): boolean {
    if (!this.#root || !slots.some(isFrozenAt)) return false;
    this.suspect(this.#root, this.#root);
    this.search();
    return true;
  }

  /** Finds the parts of all that is suspect, and puts a copy in the place of each frozen one. */
  search(): void {
    if (!this.#unsearched.size) return;
    const { store } = this;
    const queue = new Set(this.#unsearched);
    const thawed = new Map<Node, Node>();
    this.#unsearched.clear();
    for (const node of queue) {
      if (Object.isFrozen(node)) continue;
      this.#found.add(node);
      forEachObject(
        node,
        (part, key) => {
          if (!isNode(part) || hasProxy(part)) return;
          if (isPlain(node) && isFrozenNode(part)) {
            if (!thawed.has(part)) thawed.set(part, shallowCopy(part));
            store.write({ node, isCollection: false }, key, (part = thawed.get(part)!));
          }
          queue.add(part);
        },
        store.accessorsOf(node),
      );
    }
  }
}

/** Every slot that a path names, in nodes that can be written. */
export function findSlots(
  store: { serverParts: ServerParts | undefined },
  root: Slot,
  steps: readonly Step[],
  openOther?: OpenOther,
): Slot[] {
  const slots = resolve(root, steps, openOther);
  return isServer && store.serverParts!.thawFor(slots) ? resolve(root, steps, openOther) : slots;
}
