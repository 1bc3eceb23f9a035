import { accessorsOf, dataOf, isPlain, ownKeys, toNode } from "@x/core";
import type { Collection, Key, Node } from "@x/core";
import { itemsOf } from "../changes.ts";
import { applyAll, groupByNode, nodesAmong } from "./entry.ts";
import type { Entry, Splice } from "./entry.ts";

/** Some nodes, and all that hold them on one way from the root to each. */
export interface Routes {
  found: Set<Node>;
  through: Set<Node>;
}

/** The state as it would be after some entries, worked out only for the nodes that are asked for. */
export class Preview {
  readonly #applied: (readonly Entry[])[] = [];
  #byNode = new Map<Node, Entry[]>();
  #groupedCount = 0;

  constructor(readonly root: Node) {}

  apply(entries: readonly Entry[]): void {
    this.#applied.push(entries);
  }

  /** Takes back the last `apply`. */
  revert(): void {
    this.#applied.pop();
    this.#byNode = new Map();
    this.#groupedCount = 0;
  }

  #entriesOf(node: Node): Entry[] | undefined {
    while (this.#groupedCount < this.#applied.length) {
      groupByNode(this.#applied[this.#groupedCount++]!, this.#byNode);
    }
    return this.#byNode.get(node);
  }

  itemsOf(array: Node): readonly unknown[] {
    const splices = this.#entriesOf(array) as Splice[] | undefined;
    return splices ? applyAll(itemsOf(array), splices) : itemsOf(array);
  }

  /** The values in `node`, and for a Map or a Set, its keys too. */
  partsOf(node: Node): readonly unknown[] {
    if (Array.isArray(node)) return this.itemsOf(node);
    const parts = new Map<Key, unknown>(isPlain(node) ? [] : (node as Collection).entries());
    if (isPlain(node)) {
      const [data, getters] = [dataOf(node), accessorsOf(node)];
      for (const key of ownKeys(data)) if (!getters?.has(key)) parts.set(key, data[key]);
    }
    for (const { op, key, value } of this.#entriesOf(node) ?? []) {
      if (op === "remove") parts.delete(key);
      else parts.set(key, value);
    }
    return isPlain(node) ? [...parts.values()] : [...parts].flat().map(toNode);
  }

  /** `nodes`, and all that is in them. */
  allIn(nodes: Iterable<Node>): Set<Node> {
    const all = new Set(nodes);
    for (const node of all) for (const part of nodesAmong(this.partsOf(node))) all.add(part);
    return all;
  }

  /** Searches the state for `wanted`. It enters the nodes of `likely` first, and stops when done. */
  findRoutes(wanted: ReadonlySet<Node>, likely: ReadonlySet<unknown>): Routes {
    const routes: Routes = { found: new Set(), through: new Set() };
    const parents = new Map<Node, Node | undefined>([[this.root, undefined]]);
    const entered = new Set<Node>();
    const isDone = (): boolean => routes.found.size === wanted.size;

    const enter = (node: Node): void => {
      entered.add(node);
      if (wanted.has(node)) {
        routes.found.add(node);
        for (let step: Node | undefined = node; step; step = parents.get(step))
          routes.through.add(step);
      }
      const parts = this.partsOf(node);
      for (const part of parts as Node[]) {
        if (isDone()) return;
        if (!likely.has(part) || parents.has(part)) continue;
        parents.set(part, node);
        enter(part);
      }
      if (isDone()) return;
      for (const part of nodesAmong(parts)) if (!parents.has(part)) parents.set(part, node);
    };

    for (const node of parents.keys()) {
      if (isDone()) break;
      if (!entered.has(node)) enter(node);
    }
    return routes;
  }
}
