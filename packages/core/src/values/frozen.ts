import { isPlain } from "./kinds.ts";
import type { Collection, Node } from "./kinds.ts";
import { ownKeys, putEntry } from "./parts.ts";

function refuseWrite(): never {
  throw new TypeError("This Map or Set came from current(), and is frozen. Change a copy of it.");
}

/** Freezes one container. `Object.freeze` alone would leave a Map's and a Set's entries open. */
export function freeze<T extends Node>(node: T): T {
  if (!isPlain(node)) {
    for (const name of [(node as Node).get ? "set" : "add", "delete", "clear"])
      Object.defineProperty(node, name, { value: refuseWrite });
  }
  return Object.freeze(node);
}

/** Puts `map(part)` in the place of each part of an ordinary container, a collection's keys too. */
export function mapParts(node: Node, map: (part: unknown, isKey?: boolean) => unknown): void {
  if (Array.isArray(node)) node.forEach((item, index) => (node[index] = map(item)));
  else if (isPlain(node)) for (const key of ownKeys(node)) node[key] = map(node[key]);
  else {
    const collection = node as Collection;
    const entries = [...collection.entries()];
    collection.clear();
    for (const [key, part] of entries)
      putEntry(collection, map(key, true), collection.get && map(part));
  }
}

const listParts = (node: Node): unknown[] =>
  Array.isArray(node)
    ? node
    : isPlain(node)
      ? ownKeys(node).flatMap((key) => [key, node[key]])
      : [...(node as Collection).entries()].flat();

/** Whether two containers have the same keys in the same order, and parts that `matches` accepts. */
export function hasSameParts(
  a: Node,
  b: Node,
  matches: (a: unknown, b: unknown) => boolean,
): boolean {
  const [left, right] = [listParts(a), listParts(b)];
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    const part = left[index];
    if (!matches(part, right[index]) || (part === undefined && index in left !== index in right))
      return false;
  }
  return true;
}
