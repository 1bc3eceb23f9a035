// Solid's `deep` enters no Map or Set, so it is told of a write in one through the object that holds it.
import { getObserver, getOwner } from "solid-js";
import type { NodePlace } from "../../src/values/kinds.ts";
import { expose, isReactive } from "./nodes.ts";
import { isServer } from "./reactivity.ts";
import { findRecordKey } from "./record-key.ts";
import { getRegistry } from "./registry.ts";
import { peekKey } from "./view-latest.ts";

/** Has the collections with this prototype note when `deep` comes upon them. */
export function watchDeepReads(prototype: object): void {
  // `deep` ends with a `snapshot`, which asks each value for this key.
  const key = isServer ? undefined : findRecordKey();
  if (key === undefined) return;
  Object.defineProperty(prototype, key, {
    get(this: object) {
      if (getOwner() && !getObserver()) (getRegistry().deeplyRead ??= new WeakSet()).add(this);
    },
    configurable: true,
  });
}

/**
 * Tells `deep` of a write in a Map or a Set on the way to `place`. The key that holds it is changed
 * and changed back, which reruns none of that key's readers but does cost by their number.
 */
export function touchHolders(place: NodePlace): void {
  const { deeplyRead } = getRegistry();
  for (let step = place; deeplyRead && step.parent; step = step.parent) {
    const { node, key, parent } = step;
    if (!deeplyRead.has(node) || parent.isCollection || key === undefined) continue;
    if (!isReactive(parent.node) || peekKey(parent.node, key) !== node) continue;
    const holder = expose(parent.node);
    holder[key] = null;
    holder[key] = node;
  }
}
