// Solid's `deep` enters no Map or Set, so it is told of a write in one through the object that holds it.
import { getObserver, getOwner, snapshot } from "solid-js";
import type { NodePlace } from "../../src/values/kinds.ts";
import { isReactive } from "./nodes.ts";
import { isServer } from "./reactivity.ts";
import { getRegistry } from "./registry.ts";
import { peekKey } from "./view-latest.ts";

/** Has the collections with this prototype note when `deep` comes upon them. */
export function watchDeepReads(prototype: object): void {
  if (isServer) return;
  // Internal: `deep` ends with a `snapshot`, which asks each value for one symbol. This finds it.
  const ask = (_: object, key: PropertyKey): void => {
    Object.defineProperty(prototype, key, {
      get(this: object) {
        if (getOwner() && !getObserver()) (getRegistry().deeplyRead ??= new WeakSet()).add(this);
      },
      configurable: true,
    });
  };
  snapshot(new Proxy({}, { get: ask }));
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
    parent.node[key] = null;
    parent.node[key] = node;
  }
}
