import { current, isStored } from "@x/core";

/** Refs or accessors to depend on. */
export type Sources = readonly (() => unknown)[];

export function checkSources(sources: Sources): void {
  if (Array.isArray(sources) && sources.every((source) => typeof source === "function")) return;
  throw new TypeError("`watch` must be an array of refs or accessors: [count], not [count()].");
}

/** Subscribes to each source. Reading a store ref tracks nothing by itself, hence `current`. */
export function trackSources(sources: Sources): void {
  for (const source of sources) {
    const value = source();
    if (isStored(value)) current(value);
  }
}
