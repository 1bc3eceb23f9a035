import { accessorsOf, dataOf, forEachObject, isNode, toNode } from "@x/core";
import type { Node } from "@x/core";
import type { NodeChange } from "./changes.ts";

/** Counts the places in which each node of a state stands. */
export class PlaceCounts {
  readonly #counts = new WeakMap<object, number>();
  /** The nodes whose parts have been counted: those that are in the state. */
  readonly #entered = new WeakSet<object>();

  constructor(root: Node) {
    this.#settle(this.#add(root, 1, []));
  }

  isShared(node: Node): boolean {
    return this.#counts.get(node)! > 1;
  }

  /** Call it once `changes` are written. */
  update(changes: readonly NodeChange[]): void {
    const counted: Node[] = [];
    for (const { op, node, key, value, previous } of changes) {
      if (!this.#entered.has(node)) continue;
      for (const part of op === "splice"
        ? (value as unknown[])
        : op === "add"
          ? [key, value]
          : [value])
        this.#add(part, 1, counted);
      for (const part of op === "splice"
        ? (previous as unknown[])
        : op === "remove"
          ? [key, previous]
          : [previous])
        this.#add(part, -1, counted);
    }
    this.#settle(counted);
  }

  #add(value: unknown, step: number, counted: Node[]): Node[] {
    const node = toNode(value);
    if (isNode(node)) {
      this.#counts.set(node, (this.#counts.get(node) ?? 0) + step);
      counted.push(node);
    }
    return counted;
  }

  /** Counts the parts of the nodes that have entered the state, and of those that have left it. */
  #settle(counted: Node[]): void {
    for (const node of counted) {
      const isIn = this.#counts.get(node)! > 0;
      if (isIn === this.#entered.has(node)) continue;
      this.#entered[isIn ? "add" : "delete"](node);
      forEachObject(
        dataOf(node),
        (part) => this.#add(part, isIn ? 1 : -1, counted),
        accessorsOf(node),
      );
    }
  }
}
