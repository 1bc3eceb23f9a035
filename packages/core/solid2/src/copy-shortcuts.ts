import type { CopyShortcuts } from "../../src/values/copy-graph.ts";
import { isObject } from "../../src/values/kinds.ts";
import type { Node } from "../../src/values/kinds.ts";
import { backingFor } from "./backing.ts";
import { isStored } from "./nodes.ts";
import { isServer } from "./reactivity.ts";
import { addSeed } from "./seeds.ts";

/** A copy of an object literal that holds primitives alone, under plain text keys. */
function copyFlat(row: Node): Node | undefined {
  const copy: Node = {};
  for (const key in row) {
    const property = Object.getOwnPropertyDescriptor(row, key);
    if (!property?.writable || isObject(property.value) || key === "__proto__") return undefined;
    copy[key] = property.value;
  }
  return Object.getOwnPropertySymbols(row).length || Object.isFrozen(row) ? undefined : copy;
}

/**
 * Solid 2 takes a list without a look at it, so the general copy would add a third to the cost of
 * replacing one. Long lists are mostly made of flat rows.
 */
export const copyShortcuts: CopyShortcuts = (mark, isDraft) => {
  if (isServer) return undefined;
  // A draft is quick to say that it is one, and slow at all else.
  const isUnknown = (value: Node): boolean => !isDraft(value) && !isStored(value);
  return {
    isUnknown,
    copyRow(row, copies) {
      const isLiteral = isUnknown(row) && Object.getPrototypeOf(row) === Object.prototype;
      const copy = isLiteral && !copies.has(row) ? copyFlat(row) : undefined;
      if (copy) {
        addSeed(copy, backingFor(mark).label);
        copies.set(row, copy);
      }
      return copy;
    },
  };
};
