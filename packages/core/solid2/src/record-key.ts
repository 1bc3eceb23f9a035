// Internal: a store proxy answers one symbol with Solid's record of it, and one field of that holds
// the seed. Both are found by trial, so nothing here names them, and callers do without if it fails.
import { createStore, snapshot } from "solid-js";
import type { Key, Node } from "../../src/values/kinds.ts";
import { runWrites } from "./reactivity.ts";

/** The key that `snapshot` asks each value for, to learn whether it is a store's. */
export function findRecordKey(): Key | undefined {
  let found: Key | undefined;
  snapshot(new Proxy({}, { get: (_, key) => void (found ??= key) }));
  return found;
}

export type SeedReader = (proxy: Node) => unknown;

/** The way from a store proxy to the object that it was made from, if this Solid shows one. */
export function findSeedReader(): SeedReader | undefined {
  const key = findRecordKey();
  if (key === undefined) return undefined;
  const recordOf = (proxy: Node): Node => (proxy[key] ?? {}) as Node;
  const seed = {};
  const record = recordOf(runWrites(() => createStore(seed))[0]);
  const field = Object.keys(record).find((name) => record[name] === seed);
  return field === undefined ? undefined : (proxy) => recordOf(proxy)[field];
}
