import { asData, getForeignBacking, isStored, markOf, readStored, toNode } from "#solid";
import type { Backing } from "../values/backing.types.ts";
import { copyGraph } from "../values/copy-graph.ts";
import { isObject } from "../values/kinds.ts";
import { forEachObject } from "../values/parts.ts";

/** The backing of the store that `value` is a part of. Any other value has the foreign one. */
export function backingOf(value: unknown): Backing {
  const mark = isObject(value) && markOf(toNode(value));
  // The mark of a store from release 0.1 is a symbol.
  return isObject(mark) ? (mark as unknown as Backing) : getForeignBacking();
}

/** Like `copy`, for a value that was read from a node. */
export function copyPart<T>(value: T): T {
  if (!isObject(value)) return value;
  // Most rows hold no object, and patches copy them by the thousand.
  let flat = Array.isArray(value) ? undefined : readStored(value);
  if (flat) forEachObject(flat, () => (flat = undefined));
  return (
    (flat as T) ??
    copyGraph(value, {
      asData: (part) => (part === value ? part : asData(part)),
      identify: toNode,
      readStored,
      isStored,
    })
  );
}

/** A plain deep copy, with ordinary Map and Set. The getters of a store's objects become values. */
export const copy = <T>(value: T): T => copyPart(asData(value));

/** A plain deep copy of a store or a part of one, with its pending writes. It tracks nothing. */
export const snapshot = <T>(value: T): T => backingOf(value).readLatest(() => copy(value));
