import type { Node } from "#solid";
import { expose, keysOf, readKey } from "./node.ts";
import type { Key } from "./node.ts";

/** Indices of an array. `to` is inclusive. */
export interface Range {
  from?: number;
  to?: number;
  by?: number;
}

/** The indices in `range`. It ends with the array, so it never grows one. */
export function keysInRange(array: Node, { from = 0, to = Infinity, by = 1 }: Range): Key[] {
  if (!(by >= 1 && from >= 0 && Number.isInteger(from) && Number.isInteger(by)) || isNaN(to)) {
    throw new RangeError("Bad range. Use whole numbers, from ≥ 0 and by ≥ 1.");
  }
  const keys = [];
  for (let index = from; index <= to && index < (array.length as number); index += by)
    keys.push(index);
  return keys;
}

export type Predicate = (value: unknown, key: Key) => unknown;

/** The keys whose values pass. `predicate` sees them as readers do, so `===` finds a row. */
export const keysPassing = (node: Node, predicate: Predicate): Key[] =>
  [...keysOf(node)].filter((key) => predicate(expose(readKey(node, key)), key));
