import { hasProxy } from "#solid";
import { isNode, isPlain } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { forEachObject, shallowCopy } from "../values/parts.ts";
import type { Store } from "./store.ts";

/** Past this many, the whole store is searched instead, so that none is kept alive for long. */
const MAX_UNSEARCHED = 100;

/**
 * The objects that Solid's own functions put in a store on the server. A browser knows such a part
 * by its proxy, and can write to a frozen one. The server has no proxies, so it searches for them,
 * as late as it can. They are not marked, as one may be a constant that all requests share.
 */
export class ServerParts {
  readonly #found = new WeakSet<Node>();
  readonly #unsearched = new Set<Node>();

  constructor(readonly store: Store) {}

  /** Says that `node`, which is in `root`, may hold objects that were not found yet. */
  suspect(node: Node, root: Node): void {
    const isFull = this.#unsearched.size >= MAX_UNSEARCHED;
    if (isFull) this.#unsearched.clear();
    if (!this.#unsearched.has(root)) this.#unsearched.add(isFull ? root : node);
  }

  has(value: Node): boolean {
    if (!this.#found.has(value)) this.search();
    return this.#found.has(value);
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
          if (isPlain(node) && isPlain(part) && Object.isFrozen(part)) {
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
