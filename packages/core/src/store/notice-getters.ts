import type { Backing } from "../values/backing.types.ts";
import { isRecord } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { ownAccessor } from "../values/parts.ts";

/**
 * For an object that Solid's own functions put in a store. Its getters are on none of our lists,
 * and their values change with no write that we could hear of.
 */
export function noticeGetters(node: Node, backing: Backing): void {
  if (isRecord(node) && Object.keys(node).some((key) => ownAccessor(node, key)))
    backing.seesEveryWrite = false;
}
