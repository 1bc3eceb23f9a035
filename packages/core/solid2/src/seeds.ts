// Solid makes a proxy when an object is first read, so we learn which seed it stands for only when it
// is handed to us.
import { isObject } from "../../src/values/kinds.ts";
import type { Node } from "../../src/values/kinds.ts";
import { isServer } from "./reactivity.ts";
import { findSeedReader } from "./record-key.ts";
import type { SeedReader } from "./record-key.ts";
import { getRegistry, labelOf } from "./registry.ts";
import type { Label } from "./registry.ts";

let reader: [SeedReader | undefined] | undefined;
const getReader = (): SeedReader | undefined => (reader ??= [findSeedReader()])[0];

/** Makes a fresh copy a seed. */
export function addSeed(seed: Node, label: Label): void {
  const { labels, seeds } = getRegistry();
  labels.set(seed, label);
  // With no way back from a proxy, each is made and noted now, at some 3 µs and 400 bytes.
  if (!isServer && !getReader()) seeds.set(label.backing.wrap(seed), seed);
}

/** The seed of a store proxy, if that is one of ours. */
export function seedOf(proxy: Node): Node | undefined {
  const { seeds } = getRegistry();
  const known = seeds.get(proxy);
  if (known) return known;
  const seed = getReader()?.(proxy);
  // A derived store has a proxy of its own for a seed that it was given.
  if (!isObject(seed) || labelOf(seed)?.backing.wrap(seed) !== proxy) return undefined;
  seeds.set(proxy, seed);
  return seed;
}

/** A label that belongs to `seed` alone, and may be changed. */
export function ownLabelOf(seed: Node, label: Label): Label {
  if (label !== label.backing.label) return label;
  const own = { ...label };
  getRegistry().labels.set(seed, own);
  return own;
}
