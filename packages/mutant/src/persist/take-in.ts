import { asNode, draftBehind, markCopy } from "@x/core";
import type { Node, Store } from "@x/core";
import type { Root } from "../mutation.ts";
import { isBranch } from "./tree/tree.ts";
import type { Tree } from "./tree/tree.ts";

/** A tree that is deeper than this takes the ordinary way in, which knows the store's limit. */
const MAX_DEPTH = 100;

/**
 * The items of a literal tree as parts of the store behind `root`, ready to be put in its draft.
 * The store's own copying looks for getters, cycles and drafts, of which JSON has none. On a first
 * load of many rows that would be half of the time.
 */
export function takeInItems(root: Root, items: Tree[]): unknown[] {
  const { scope } = draftBehind(root)!;
  const store = scope.base as Store;
  let isTooDeep = false;

  function copy(tree: Tree, depth: number): unknown {
    if (!isBranch(tree)) return tree;
    if ((isTooDeep ||= depth > MAX_DEPTH)) return null;
    let node: Node;
    if (Array.isArray(tree)) node = tree.map((item) => copy(item, depth + 1)) as unknown as Node;
    else {
      node = {};
      for (const key in tree) node[key] = copy(tree[key]!, depth + 1);
    }
    markCopy(node, store.mark);
    return node;
  }

  const nodes = items.map((item) => asNode(scope, copy(item, 1)));
  return isTooDeep ? items : nodes;
}
