import { isCollection, isIndex, isRecord, keysOf } from "@x/core";
import type { Key, Node } from "@x/core";
import type { Root } from "../mutation.ts";
import type { Change } from "../store.types.ts";

/** A change, by reference: it costs the same whatever the size of the values. */
export interface Entry extends Change {
  /** Where a removed key stood among its neighbours. */
  position?: number;
}

/** The value of a key that is not there. */
const ABSENT = /* @__PURE__ */ Symbol();

/** The keys whose order depends on when they were added. An object sorts its indices itself. */
export const orderedKeys = (node: Node): Key[] =>
  [...keysOf(node)].filter((key) => isOrdered(node, key));

export const isOrdered = (node: Node, key: Key): boolean =>
  isCollection(node) || (isRecord(node) && typeof key === "string" && !isIndex(key));

/** A change of the state itself has an empty path, and the root holds it under `state`. */
export const keyOf = ({ path }: Change): Key =>
  path.length ? path.at(-1)! : ("state" satisfies keyof Root);

/** Gathers the changes of one outermost dispatch. */
export class OpenStep {
  readonly entries: Entry[] = [];
  /** What each key held before the step, and whether it differs now. */
  readonly #origins = new Map<object, Map<Key, { value: unknown; differs: boolean }>>();
  #differing = 0;

  constructor(readonly run: number) {}

  /** False while the changes cancel out. */
  get changesAnything(): boolean {
    return this.#differing > 0;
  }

  /** Takes one action's changes, before they are written. */
  add(changes: readonly Change[]): void {
    const orders = new Map<object, { positions: Map<Key, number>; removed: Entry[] }>();
    const others: Entry[] = [];
    for (const change of changes) {
      const target = change.target as Node;
      const key = keyOf(change);
      const losesPlace = change.op === "remove" && isOrdered(target, key);
      this.#compare(change, key, losesPlace && isCollection(target));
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
        change === others[next] ? others[next++]! : orders.get(change.target)!.removed.pop()!,
      );
    }
  }

  #compare({ op, target, value, previous }: Change, key: Key, movesKey: boolean): void {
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
