import { isRecord } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { assign } from "./assign.ts";
import type { PathStore } from "./path-store.ts";
import { rootSlot } from "./slot.ts";
import type { Step } from "./slot.ts";
import { findSlots } from "./uncopied-on-server.ts";

/** As in Solid, `{ 0: item }` merges into an array. Any other object takes the array's place. */
const merges = (previous: unknown, value: Node): boolean =>
  Array.isArray(previous)
    ? Object.keys(value).every((key) => key === "length" || +key >= 0)
    : isRecord(previous);

/**
 * Solid 1's store setter, for both majors and the server. Unlike Solid's, it copies what it is
 * given, and a bad path throws before anything is written.
 */
export function createPathSetter(state: Node, store: PathStore): (...path: unknown[]) => void {
  const root = rootSlot(state);
  return (...path) =>
    store.update(() => {
      const setter = path.pop();
      for (const slot of findSlots(store, root, path as Step[]))
        assign(store, slot, setter, merges);
    });
}
