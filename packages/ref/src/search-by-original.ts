import { isContainer, toNode } from "@x/core";
import type { Node } from "@x/core";

/** Runs `body` while the copied arrays' `indexOf` and its kin also find an item by its original. */
export function withSearchByOriginal(originals: Map<unknown, Node>, body: () => void): void {
  const arrays = [...originals.keys()].filter(
    (copy) => Array.isArray(copy) && copy.some(isContainer),
  );
  const prototype = Object.create(Array.prototype);
  for (const name of ["includes", "indexOf", "lastIndexOf"] as const) {
    function search(this: unknown[], item: unknown, ...from: unknown[]): unknown {
      const isCopy = (other: unknown): boolean => toNode(originals.get(other)) === toNode(item);
      const copy = isContainer(item) && this.find(isCopy);
      return Reflect.apply(Array.prototype[name], this, [copy || item, ...from]);
    }
    Object.defineProperty(prototype, name, { value: search });
  }
  for (const array of arrays) Object.setPrototypeOf(array, prototype);
  try {
    body();
  } finally {
    for (const array of arrays) Reflect.setPrototypeOf(array as object, Array.prototype);
  }
}
