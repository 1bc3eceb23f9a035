import { dataOf, isIndex, isNode, isPlain, ownKeys, toNode } from "@x/core";
import type { Collection, Key, Node } from "@x/core";
import type { NodeChange } from "../changes.ts";

/** A change, by reference: it costs the same whatever the size of the values. */
export interface Entry extends NodeChange {
  /** Where a removed key stood among its neighbours. */
  position?: number;
}

/** An entry that replaces a run of an array's items. */
export interface Splice extends Entry {
  op: "splice";
  key: number;
  value: unknown[];
  previous: unknown[];
  /** Whether it inserts ahead of all items, and so ahead of what an undo puts back there. */
  isFirst?: boolean;
}

/** One undo or redo: the entries that it will apply. It keeps its identity as they are rewritten. */
export interface Step {
  entries: Entry[];
}

export const isSplice = (entry: Entry): entry is Splice => entry.op === "splice";

export const growthOf = ({ value, previous }: Splice): number => value.length - previous.length;

/** A copy of `items` with `splices` made. */
export function applyAll(items: readonly unknown[], splices: readonly Splice[]): unknown[] {
  let result = items.slice();
  for (const { key, value, previous } of splices) {
    if (value.length === 1 && previous.length === 1 && 0 in value) result[key] = value[0];
    else result = result.slice(0, key).concat(value, result.slice(key + previous.length));
  }
  return result;
}

/** The entries that take `entries` back. Parents then come first, so each path is right again. */
export const invert = <E extends Entry>(entries: readonly E[]): E[] =>
  entries
    .map((entry): E => {
      const op = entry.op === "add" ? "remove" : entry.op === "remove" ? "add" : entry.op;
      return { ...entry, op, value: entry.previous, previous: entry.value };
    })
    .reverse();

export const nodesAmong = (values: readonly unknown[]): Node[] => values.filter(isNode).map(toNode);

/** A move spans thousands of items that stay, and each outside change asks about it again. */
const surpluses = /* @__PURE__ */ new WeakMap<unknown[], Node[]>();

/** The nodes among one side of a splice that its other side lacks. */
function surplusOf(items: unknown[], others: unknown[]): Node[] {
  if (!surpluses.has(items)) {
    const staying = new Set(others);
    surpluses.set(items, nodesAmong(items.filter((item) => !staying.has(item))));
  }
  return surpluses.get(items)!;
}

/** The nodes that `entry` takes out of its node. A Set's member is its key. */
export const takenOut = (entry: Entry): Node[] =>
  isSplice(entry)
    ? surplusOf(entry.previous, entry.value)
    : nodesAmong([entry.previous, entry.op === "remove" && entry.key]);

export const putIn = (entry: Entry): Node[] =>
  isSplice(entry)
    ? surplusOf(entry.value, entry.previous)
    : nodesAmong([entry.value, entry.op === "add" && entry.key]);

/** Groups `entries` by their node, in order, into `groups`. */
export function groupByNode(
  entries: readonly Entry[],
  groups = new Map<Node, Entry[]>(),
): Map<Node, Entry[]> {
  for (const entry of entries) {
    if (groups.has(entry.node)) groups.get(entry.node)!.push(entry);
    else groups.set(entry.node, [entry]);
  }
  return groups;
}

/** Whether a key's place depends on when it was added. An object sorts its indices itself. */
export const isOrdered = (node: Node, key: Key): boolean =>
  !isPlain(node) || (typeof key === "string" && !isIndex(key));

export const orderedKeys = (node: Node): Key[] =>
  isPlain(node)
    ? ownKeys(dataOf(node)).filter((key) => isOrdered(node, key))
    : [...(node as Collection).keys()];
