import { dataOf, findSplice, isIndex, isPlain, ownKeys } from "@x/core";
import type { Collection, Key, Node } from "@x/core";
import type { NodeChange } from "../changes.ts";

/** A change, by reference: it costs the same whatever the size of the values. */
export interface Entry extends NodeChange {
  /** Where a removed key stood among its neighbours. */
  position?: number;
}

/** The value of a key that is not there. */
const ABSENT = /* @__PURE__ */ Symbol();

/** The keys whose order depends on when they were added. An object sorts its indices itself. */
export const orderedKeys = (node: Node): Key[] =>
  isPlain(node)
    ? ownKeys(dataOf(node)).filter((key) => isOrdered(node, key))
    : [...(node as Collection).keys()];

export const isOrdered = (node: Node, key: Key): boolean =>
  !isPlain(node) || (typeof key === "string" && !isIndex(key));

export const onlyAdds = ({ op, node, key }: NodeChange): boolean =>
  op === "add" || (op === "splice" && key === dataOf(node).length);

/** An array's `items` with `splice` made, or with `isUndone`, taken back. */
function withSplice(items: unknown[], splice: NodeChange, isUndone?: boolean): unknown[] {
  const [removed, added] = (
    isUndone ? [splice.value, splice.previous] : [splice.previous, splice.value]
  ) as unknown[][];
  const index = splice.key as number;
  return items.slice(0, index).concat(added, items.slice(index + removed!.length));
}

/** Gathers the changes of one outermost dispatch. */
export class OpenStep {
  readonly entries: Entry[] = [];
  /** What each key held before the step, and whether it differs now. */
  readonly #origins = new Map<object, Map<Key, { value: unknown; differs: boolean }>>();
  #differing = 0;
  /** For each array, the step's splices, and whether they cancel out. */
  readonly #arrays = new Map<Node, { splices: NodeChange[]; growth: number; differs: boolean }>();

  constructor(readonly run: number) {}

  /** False while the changes cancel out. */
  get changesAnything(): boolean {
    return this.#differing > 0;
  }

  /** Takes one action's changes, before they are written. */
  add(changes: readonly NodeChange[]): void {
    const orders = new Map<object, { positions: Map<Key, number>; removed: Entry[] }>();
    const others: Entry[] = [];
    for (const change of changes) {
      const { node: target, key } = change;
      const losesPlace = change.op === "remove" && isOrdered(target, key);
      if (change.op === "splice") this.#compareItems(change, changes);
      else this.#compare(change, losesPlace && !isPlain(target));
      if (!losesPlace) {
        others.push(change);
        continue;
      }
      let order = orders.get(target);
      if (!order) {
        order = {
          positions: new Map(orderedKeys(target).map((key, index) => [key, index])),
          removed: [],
        };
        orders.set(target, order);
      }
      order.removed.push({ ...change, position: order.positions.get(key)! });
    }
    // Each target's removals are in one run, ahead of its other changes, and are put last position
    // first, so that no removal shifts a later one.
    for (const { removed } of orders.values()) removed.sort((a, b) => a.position! - b.position!);
    let next = 0;
    for (const change of changes) {
      this.entries.push(
        change === others[next] ? others[next++]! : orders.get(change.node)!.removed.pop()!,
      );
    }
  }

  #compareItems(splice: NodeChange, pending: readonly NodeChange[]): void {
    const { node } = splice;
    const array = this.#arrays.get(node) ?? { splices: [], growth: 0, differs: false };
    this.#arrays.set(node, array);
    const first = array.splices[0] ?? splice;
    array.splices.push(splice);
    array.growth += (splice.value as unknown[]).length - (splice.previous as unknown[]).length;
    let differs = array.growth !== 0 || pending.includes(first);
    if (!differs) {
      let [before, after] = [dataOf(node), dataOf(node)] as unknown as [unknown[], unknown[]];
      for (const made of array.splices) if (pending.includes(made)) after = withSplice(after, made);
      for (const made of [...array.splices].reverse())
        if (!pending.includes(made)) before = withSplice(before, made, true);
      differs = !!findSplice(before, after);
    }
    this.#differing += +differs - +array.differs;
    array.differs = differs;
  }

  #compare({ op, node: target, key, value, previous }: NodeChange, movesKey: boolean): void {
    const origins = this.#origins.get(target) ?? new Map();
    this.#origins.set(target, origins);
    // A collection's key that leaves and comes back has moved, so it never matches its origin.
    const origin = origins.get(key) ?? {
      value: op === "add" ? ABSENT : movesKey ? {} : previous,
      differs: false,
    };
    origins.set(key, origin);
    const differs = !Object.is(origin.value, op === "remove" ? ABSENT : value);
    this.#differing += +differs - +origin.differs;
    origin.differs = differs;
  }
}
