import { isObject, toNode } from "@x/core";
import type { Node } from "@x/core";
import { itemsOf } from "../../changes.ts";
import type { NodeChange } from "../../changes.ts";
import type { Tree } from "./tree.ts";

/**
 * Follows rows by their identity in the store, through the actions between two states. By its data
 * alone, a row with no `id` that was edited and shifted would pass for a removal and an insertion.
 */
export class RowTracker {
  /** For each array that was spliced or assigned, the items that its place had in the earlier state. */
  readonly #earlierItems = new WeakMap<Node, unknown[]>();

  /** `arrayOf` gives the store's array for a list of the later state. */
  constructor(readonly arrayOf: (list: Tree[]) => Node | undefined) {}

  /** Call it before the change is written. */
  note({ op, node, value, previous }: NodeChange): void {
    if (op === "splice") this.#earlierItems.set(node, this.#earlierItemsOf(node));
    else if (Array.isArray(value)) {
      const items = Array.isArray(previous) ? this.#earlierItemsOf(toNode(previous as never)) : [];
      this.#earlierItems.set(toNode(value as never), items);
    }
  }

  /**
   * For each item of `after` that is the same object as one of `before`, where that one stood. It
   * passes over the `start` and `end` items that the lists have in common, and counts from `start`.
   */
  trace(before: Tree[], after: Tree[], start: number, end: number): (number | undefined)[] {
    const array = this.arrayOf(after);
    const earlier = array && this.#earlierItems.get(array);
    if (earlier?.length !== before.length) return [];
    const differing = (items: unknown[]): unknown[] => items.slice(start, items.length - end);
    const positions = new Map(Array.from(differing(earlier), (item, at) => [toNode(item), at]));
    return differing(itemsOf(array!)).map((item) =>
      isObject(item) ? positions.get(toNode(item)) : undefined,
    );
  }

  #earlierItemsOf(array: Node): unknown[] {
    return this.#earlierItems.get(array) ?? itemsOf(array).slice();
  }
}
