import { toRootProxy, untrack } from "#solid";
import { isNode, isPlain } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import type { Source, Store } from "./store.ts";

export interface StoreOptions {
  /** The store's name in Solid's developer tools. */
  name?: string;
}

/** A Solid store, or a reactive Map or Set, with a copy of `initial`. */
export function createState(
  initial: unknown,
  store: Store,
  options?: StoreOptions,
  source?: Source,
): Node {
  const root = untrack(() => store.copyIn(initial, source, undefined, false));
  if (!isNode(root)) throw new TypeError("State must be a plain object or an array.");
  return isPlain(root) ? toRootProxy(store.adopt(root), options, store.backing) : root;
}
