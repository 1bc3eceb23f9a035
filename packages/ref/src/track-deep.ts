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

export function checkSources(sources: Sources): void {
  if (Array.isArray(sources) && sources.every((source) => typeof source === "function")) return;
  throw new TypeError("`watch` must be an array of refs or accessors: [count], not [count()].");
}

/** Subscribes to each source. Reading a store ref tracks nothing by itself, hence the depth. */
export function trackSources(sources: Sources): void {
  for (const source of sources) trackDeep(source());
}
