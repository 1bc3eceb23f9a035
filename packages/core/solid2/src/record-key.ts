// Internal: a store proxy answers one symbol with Solid's record of it, which holds the seed and the
// root's record. All is found by trial, so nothing here names it, and callers do without if it fails.
import { createStore, snapshot } from "solid-js";
import { isObject } from "../../src/values/kinds.ts";
import type { Key, Node } from "../../src/values/kinds.ts";
import { runWrites } from "./reactivity.ts";

let recordKey: Key | undefined;

/** The key that `snapshot` asks each value for, to learn whether it is a store's. */
export function findRecordKey(): Key | undefined {
  if (!recordKey) snapshot(new Proxy({}, { get: (_, key) => void (recordKey ??= key) }));
  return recordKey;
}

function recordOf(proxy: Node): Node | undefined {
  const record = findRecordKey() && proxy[recordKey!];
  return isObject(record) ? record : undefined;
}

/** Whether `proxy` was first read from the store `root`, or is that root, if this Solid shows it. */
export function hasRoot(proxy: Node, root: Node): boolean | undefined {
  const record = recordOf(proxy);
  return record && Object.values(record).includes(recordOf(root));
}

export type SeedReader = (proxy: Node) => unknown;

/** The way from a store proxy to the object that it was made from, if this Solid shows one. */
export function findSeedReader(): SeedReader | undefined {
  const seed = {};
  const record = recordOf(runWrites(() => createStore(seed))[0]) ?? {};
  const field = Object.keys(record).find((name) => record[name] === seed);
  return field === undefined ? undefined : (proxy) => recordOf(proxy)?.[field];
}
