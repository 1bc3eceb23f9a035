import type { Node } from "#solid";
import type { Home } from "./home.ts";
import { isObject, isPlain } from "./node.ts";
import type { Key } from "./node.ts";
import { keysInRange, keysPassing } from "./selection.ts";
import type { Predicate } from "./selection.ts";
import { assign, childSlot, nodeAt, rootSlot } from "./slot.ts";
import type { Slot } from "./slot.ts";

/** Runs a write: `runUpdate`, or `runForeignUpdate` bound to a setter. */
export type Update = <T>(body: () => T) => T;

/** The keys that one step of a path selects in `node`. */
function keysFor(node: Node, step: unknown): Key[] {
  if (Array.isArray(step)) return step;
  if (typeof step === "function") return keysPassing(node, step as Predicate);
  return isObject(step) ? keysInRange(node, step) : [step as Key];
}

/**
 * Solid 1's store setter, for both majors and the server. Unlike Solid's, it copies what it is
 * given, and finds every target before the first write, so that a bad path changes nothing.
 */
export function createPathSetter(
  store: Node,
  home: Home,
  update: Update,
): (...path: unknown[]) => void {
  const root = rootSlot(store);
  return (...path: unknown[]): void =>
    update(() => {
      const setter = path.pop();
      let slots = [root];
      for (const step of path) {
        const children: Slot[] = [];
        for (const slot of slots) {
          const node = nodeAt(slot, path);
          for (const key of keysFor(node, step)) children.push(childSlot(slot, node, key));
        }
        slots = children;
      }
      for (const slot of slots) assign(home, slot, setter, isPlain);
    });
}
