import { findSplice, isPlain } from "@x/core";
import type { Key, Node } from "@x/core";
import { itemsOf } from "../changes.ts";
import { applyAll, groupByNode, invert, isOrdered, isSplice, orderedKeys } from "./entry.ts";
import type { Entry, Splice } from "./entry.ts";

/** The value of a key that is not there. */
const ABSENT = /* @__PURE__ */ Symbol();

/** What a key or an array held before the step, and whether it differs now. */
interface Origin<Value> {
  value: Value;
  differs: boolean;
}

/** Gathers the changes of a step's actions, and knows whether they cancel out. */
export class OpenStep {
  readonly entries: Entry[] = [];
  readonly #keys = new Map<Node, Map<Key, Origin<unknown>>>();
  /** Most steps change an array in one action, so its items are copied only at the second. */
  readonly #arrays = new Map<Node, Origin<unknown[] | undefined> & { first: Splice[] }>();
  #differing = 0;

  get changesAnything(): boolean {
    return this.#differing > 0;
  }

  /** Takes one action's changes, before they are written. */
  add(changes: readonly Entry[]): void {
    for (const [node, entries] of groupByNode(changes)) {
      if (entries.every(isSplice)) this.#compareItems(node, entries);
      else for (const entry of entries) this.#compareKey(entry);
      for (const entry of withPositions(node, entries)) this.entries.push(entry);
    }
  }

  #compareItems(node: Node, splices: Splice[]): void {
    const origin = this.#arrays.get(node);
    if (!origin) {
      this.#arrays.set(node, { value: undefined, differs: true, first: splices });
      this.#differing++;
      return;
    }
    origin.value ??= applyAll(itemsOf(node), invert(origin.first));
    this.#setDiffers(origin, !!findSplice(origin.value, applyAll(itemsOf(node), splices)));
  }

  #compareKey({ op, node, key, value, previous }: Entry): void {
    const origins = this.#keys.get(node) ?? new Map<Key, Origin<unknown>>();
    this.#keys.set(node, origins);
    // A collection's key that leaves and comes back has moved, so it never matches its origin.
    const hasMoved = op === "remove" && !isPlain(node);
    const origin = origins.get(key) ?? {
      value: op === "add" ? ABSENT : hasMoved ? {} : previous,
      differs: false,
    };
    origins.set(key, origin);
    this.#setDiffers(origin, !Object.is(origin.value, op === "remove" ? ABSENT : value));
  }

  #setDiffers(origin: Origin<unknown>, differs: boolean): void {
    this.#differing += Number(differs) - Number(origin.differs);
    origin.differs = differs;
  }
}

/** Notes where each removed key stood. The last goes first, so that no removal shifts a later one. */
function withPositions(node: Node, entries: Entry[]): Entry[] {
  const losesPlace = ({ op, key }: Entry): boolean => op === "remove" && isOrdered(node, key);
  if (!entries.some(losesPlace)) return entries;
  const positions = new Map(orderedKeys(node).map((key, index) => [key, index]));
  return entries
    .filter(losesPlace)
    .map((entry) => ({ ...entry, position: positions.get(entry.key)! }))
    .sort((a, b) => b.position - a.position)
    .concat(entries.filter((entry) => !losesPlace(entry)) as never);
}
