import { checkKey, isObject, isPlain } from "@x/core";
import type { Key, Node } from "@x/core";
import { renew } from "./renew.ts";

export function parsePath(path: string | readonly Key[]): Key[] {
  const keys = typeof path === "string" ? path.split(".") : Array.isArray(path) ? [...path] : [];
  if (!keys.length || path === "") {
    throw new TypeError('A lens needs a path, such as "a.b.0" or ["a", "b", 0].');
  }
  keys.forEach(checkKey);
  return keys;
}

type Read = (node: Node, key: Key) => unknown;

function readPart(parent: unknown, key: Key, read: Read = Reflect.get): unknown {
  if (!isObject(parent)) return undefined;
  // Read before the check, so that a store tracks an absent key too.
  const part = read(parent, key);
  return typeof part !== "function" || Object.hasOwn(parent, key) ? part : undefined;
}

/** The value at `keys`, or `undefined` below a missing parent. */
export const readPath = (root: unknown, keys: readonly Key[], read?: Read): unknown =>
  keys.reduce((parent, key) => readPart(parent, key, read), root);

/** The objects along `keys`, from the root to the last key's parent. */
export function parentsOf(root: unknown, keys: readonly Key[]): Node[] {
  let value = root;
  return keys.map((key, depth) => {
    const parent = value;
    if (!isPlain(parent)) {
      const spell = (length: number): string =>
        ["value", ...keys.slice(0, length).map(String)].join(".");
      throw new TypeError(
        `Cannot write ${spell(keys.length)}: ${spell(depth)} is not a plain object or an array. Set it first.`,
      );
    }
    value = readPart(parent, key);
    return parent;
  });
}

/** `root` with `value` at `keys`. The objects on the way are copied, and none is altered. */
export const withValueAt = (root: unknown, keys: readonly Key[], value: unknown): unknown =>
  parentsOf(root, keys).reduceRight(
    (part, parent, depth) => Object.assign(renew(parent), { [keys[depth]!]: part }),
    value,
  );
