import type { Node } from "#solid";
import { assign } from "./assign.ts";
import type { Home } from "./home.ts";
import { isPlain } from "./node.ts";
import { resolve, rootSlot } from "./slot.ts";
import type { Step } from "./slot.ts";

/** Runs a write: `runUpdate`, or `runForeignUpdate` bound to a setter. */
export type Update = <T>(body: () => T) => T;

/**
 * Solid 1's store setter, for both majors and the server. Unlike Solid's, it copies what it is
 * given, and a bad path throws before anything is written.
 */
export function createPathSetter(
  store: Node,
  home: Home,
  update: Update,
): (...path: unknown[]) => void {
  const root = rootSlot(store);
  return (...path) =>
    update(() => {
      const setter = path.pop();
      for (const slot of resolve(root, path as Step[])) assign(home, slot, setter, isPlain);
    });
}
