import { toProxy, untrack } from "#solid";
import { copy } from "./copy.ts";
import type { Home } from "./home.ts";
import { isNode, isPlain } from "./node.ts";
import type { Node } from "#solid";

export interface StoreOptions {
  /** The store's name in Solid's developer tools. */
  name?: string;
}

/** A Solid store, or a reactive Map or Set, with a copy of `initial`. */
export function createState(initial: unknown, home: Home, options?: StoreOptions): Node {
  const root = untrack(() => copy(initial, home));
  if (!isNode(root)) throw new TypeError("State must be a plain object or an array.");
  return isPlain(root) ? toProxy(root, options) : root;
}
