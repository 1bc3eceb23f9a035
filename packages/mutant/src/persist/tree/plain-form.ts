import { isContainer, isRecord } from "@x/core";
import { ESCAPE, escapeText } from "./tree.ts";

export type Parts = Record<string, unknown>;

/** A store walks an array index by index, so a few stored bytes must not make a vast one. */
export const MAX_SPARSE_LENGTH = 2 ** 22;

/** A key that is no container is the entry's `id`, so a Map or a Set merges as rows do. */
const entryFor = (key: unknown): Parts => (isContainer(key) ? { key } : { id: key });

/** Whether `list` lacks an index from `start` up to `end`. */
export function hasHoles(list: readonly unknown[], start = 0, end = list.length): boolean {
  for (let index = start; index < end; index++) {
    if (list[index] === undefined && !(index in list)) return true;
  }
  return false;
}

/**
 * The object that stands for a container in a tree, with the container's parts as they are. For an
 * ordinary object that is itself. An array comes here only if it has holes. `undefined` means that
 * the container cannot be saved.
 */
export function plainFormOf(container: object): Parts | undefined {
  if (Array.isArray(container)) return { $Sparse: { ...container, length: container.length } };
  if (container instanceof Map) {
    return { $Map: Array.from(container, ([key, value]) => ({ ...entryFor(key), value })) };
  }
  if (!isRecord(container)) return { $Set: Array.from(container as Set<unknown>, entryFor) };
  for (const symbol of Object.getOwnPropertySymbols(container)) {
    if (Object.prototype.propertyIsEnumerable.call(container, symbol)) return undefined;
  }
  if (!Object.getPrototypeOf(container)) return { $Bare: { ...container } };
  for (const key in container) {
    if (key[0] !== ESCAPE) continue;
    return Object.fromEntries(
      Object.entries(container).map(([name, part]) => [escapeText(name), part]),
    );
  }
  return container;
}
