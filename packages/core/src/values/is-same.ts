import { isContainer, isObject, isPlain, kindOf } from "./kinds.ts";
import type { Collection, Node } from "./kinds.ts";

const partsOf = (container: Node): unknown[] =>
  Array.isArray(container)
    ? container
    : isPlain(container)
      ? [...Object.keys(container), ...Object.values(container)]
      : [...(container as Collection).entries()].flat();

/** Opaque values that a storage gives back as new objects, and whose text says all. */
const isTextual = (value: unknown): boolean =>
  value instanceof RegExp ||
  value instanceof URL ||
  value instanceof URLSearchParams ||
  value instanceof Uint8Array;

/** Whether two values hold the same data, in the same order. */
export function isSame(a: unknown, b: unknown, compared?: Map<unknown, unknown>): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || kindOf(a) !== kindOf(b)) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (!isContainer(a) || !isContainer(b)) return isTextual(a) && String(a) === String(b);
  if (compared?.get(a) === b) return true;
  (compared ??= new Map()).set(a, b);
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    left.length === right.length &&
    left.findIndex((part, index) => !isSame(part, right[index], compared)) < 0
  );
}
