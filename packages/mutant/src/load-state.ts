import { copy, isContainer, isObject, isPlain, isRecord } from "@x/core";
import type { Node } from "@x/core";
import { isGetter, setState } from "./mutation.ts";
import type { Root } from "./mutation.ts";

const partsOf = (container: Node): unknown[] =>
  isPlain(container)
    ? Object.entries(container).flat()
    : [...(container as unknown as Set<unknown>)].flat(
        (container as object) instanceof Map ? 1 : 0,
      );

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Whether two plain values hold the same data, in the same order. */
export function isSame(a: unknown, b: unknown, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b) || (isObject(a) && compared.get(a) === b && compared.has(a))) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (!isContainer(a) || !isContainer(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false;
  compared.set(a, b);
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    left.length === right.length &&
    left.every((part, index) => isSame(part, right[index], compared))
  );
}

/** Whether no object stands in two places. */
function isTree(root: unknown): boolean {
  const containers = new Set(isContainer(root) ? [root] : []);
  for (const container of containers) {
    for (const part of partsOf(container).filter(isContainer)) {
      if (containers.has(part)) return false;
      containers.add(part);
    }
  }
  return true;
}

/** Writes the differences between two trees into the draft of the first. */
function patchTree(draft: Node, current: Node, next: Node): void {
  for (const key of Object.keys(current)) {
    if (!Object.hasOwn(next, key) && !isGetter(draft, key) && !Array.isArray(draft))
      delete draft[key];
  }
  for (const [key, value] of Object.entries(next)) {
    const held = current[key];
    if (isGetter(draft, key) || (Object.hasOwn(current, key) && isSame(held, value))) continue;
    // An array's item is replaced whole: another row may have taken its index.
    const isAlike =
      !Array.isArray(draft) && Object.hasOwn(current, key) && haveOneKind(held, value);
    if (isAlike) patchTree(draft[key] as Node, held as Node, value as Node);
    else draft[key] = value;
  }
  if (Array.isArray(draft)) draft.length = next.length as number;
}

const haveOneKind = (a: unknown, b: unknown): boolean =>
  (isRecord(a) && isRecord(b)) || (Array.isArray(a) && Array.isArray(b));

/** A plain copy of the state in a draft of the root, or of those keys of it. */
export function readState({ state }: Root, keys?: readonly string[]): unknown {
  if (!keys) return copy(state);
  const present = keys.filter((key) => Object.hasOwn(state as Node, key));
  return copy(Object.fromEntries(present.map((key) => [key, (state as Node)[key]])));
}

/**
 * Turns `current`, from `readState`, into `next`. Only the readers of what differs rerun, unless
 * objects are shared: changing those in place would change them everywhere, so all is replaced.
 */
export function loadState(root: Root, current: unknown, next: unknown): void {
  if (isContainer(current) && kindOf(current) !== kindOf(next)) {
    throw new TypeError(`it holds ${kindOf(next)} where the state is ${kindOf(current)}`);
  }
  const draft = root.state as Node;
  if (haveOneKind(current, next) && isTree(current) && isTree(next)) {
    patchTree(draft, current as Node, next as Node);
  } else if (isRecord(current) && isRecord(next)) {
    // Keys that `current` lacks were left out of it, and stay.
    const others = Object.entries(draft).filter(([key]) => !Object.hasOwn(current, key));
    setState(root, { ...Object.fromEntries(others), ...next });
  } else if (!isSame(current, next)) setState(root, next);
}
