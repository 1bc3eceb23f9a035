import {
  accessorsOf,
  dataOf,
  forEachObject,
  hasProxy,
  isNode,
  markOf,
  PathStore,
  toNode,
} from "@x/core";
import type { Node } from "@x/core";

/** A store that copies the parts of every other, a plain Solid store's too. */
export class OwnStore extends PathStore {
  root: Node | undefined;
  /** Whether `reconcile` or `produce` may have put in objects, which have no mark. */
  #hasUnmarked = false;

  constructor() {
    super(false);
  }

  override suspect(node: Node): void {
    this.#hasUnmarked = true;
    super.suspect(node);
  }

  /** Only a search tells such an object from another store's. It waits until one must be told. */
  override nodeOf(value: Node): Node | undefined {
    if (this.#hasUnmarked && hasProxy(value) && !markOf(toNode(value))) {
      this.#hasUnmarked = false;
      const found = new Set([toNode(this.root!)]);
      for (const node of found) {
        if (!markOf(node)) this.backing.claim(node);
        const visit = (part: Node): unknown => isNode(part) && found.add(toNode(part));
        forEachObject(dataOf(node), visit, accessorsOf(node));
      }
    }
    return super.nodeOf(value);
  }
}
