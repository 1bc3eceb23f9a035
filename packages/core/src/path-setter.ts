import type { Node } from "#solid";
import { assign } from "./assign.ts";
import type { Home } from "./home.ts";
import { isRecord } from "./node.ts";
import { resolve, rootSlot } from "./slot.ts";
import type { Step } from "./slot.ts";

/** Runs a write: `runUpdate`, or `runForeignUpdate` bound to a setter. */
export type Update = <T>(body: () => T) => T;

/** As in Solid, `{ 0: item }` merges into an array. Any other object takes the array's place. */
const merges = (previous: unknown, value: Node): boolean =>
  Array.isArray(previous)
    ? Object.keys(value).every((key) => key === "length" || +key >= 0)
    : isRecord(previous);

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
      for (const slot of resolve(root, path as Step[])) assign(home, slot, setter, merges);
    });
}
