import type { Node } from "#solid";
import { isContainer, isObject, isPlain } from "./node.ts";

export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice(8, -1);

const partsOf = (container: Node): unknown[] =>
  (isPlain(container)
    ? Object.entries(container)
    : [...(container as Map<unknown, unknown>).entries()]
  ).flat();

/** Opaque values that a storage gives back as new objects, and whose text says all. */
const isTextual = (value: unknown): boolean =>
  value instanceof RegExp ||
  value instanceof URL ||
  value instanceof URLSearchParams ||
  value instanceof Uint8Array;

/** Whether two values hold the same data, in the same order. */
export function isSame(a: unknown, b: unknown, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || kindOf(a) !== kindOf(b)) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (!isContainer(a) || !isContainer(b)) return isTextual(a) && String(a) === String(b);
  if (compared.get(a) === b) return true;
  compared.set(a, b);
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    left.length === right.length &&
    left.every((part, index) => isSame(part, right[index], compared))
  );
}
