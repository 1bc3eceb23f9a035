import { isCollection, isNode, isStored } from "@x/core";

/** Subscribes to every part of `value`, if it is a store or a part of one. */
export function trackDeep<T>(value: T): T {
  const parts = new Set<unknown>(isStored(value) ? [value] : []);
  for (const part of parts) {
    if (!isNode(part)) continue;
    const children = isCollection(part)
      ? [...(part as unknown as Set<unknown>).entries()].flat()
      : Object.values(part);
    for (const child of children) if (isNode(child)) parts.add(child);
  }
  return value;
}

/** Refs or accessors to depend on. */
export type Sources = readonly (() => unknown)[];

/** Subscribes to each source. Reading a store ref tracks nothing by itself, hence the depth. */
export function trackSources(sources: Sources = []): void {
  for (const source of sources) trackDeep(source());
}
