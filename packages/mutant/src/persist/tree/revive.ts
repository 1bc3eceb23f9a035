import { reviveLeaf } from "./leaves.ts";
import { createLinkResolver, isLink } from "./links.ts";
import { MAX_SPARSE_LENGTH } from "./plain-form.ts";
import type { Parts } from "./plain-form.ts";
import { ESCAPE, isBranch, isFields, tagOf, unescapeText } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";
import type { Unsaveables } from "./unsaveable.ts";

/**
 * The state that a tree stands for, as new plain data. A link to what another tab removed becomes
 * `null`, or leaves its list, Map or Set.
 */
export function revive(root: Tree, unsaveables?: Unsaveables): unknown {
  const resolve = createLinkResolver(root);
  const isDangling = (tree: Tree | undefined): boolean => isLink(tree) && !resolve(tree);
  /** The container for each branch. It is also the queue to fill, as links may form long chains. */
  const containers = new Map<Tree[] | Fields, object>();
  let sparseLength = 0;

  function createEmpty(branch: Tree[] | Fields): object {
    if (Array.isArray(branch)) return [];
    const tag = tagOf(branch);
    if (!tag) return {};
    if (tag === "$Map" || tag === "$Set") return tag === "$Map" ? new Map() : new Set();
    if (tag === "$Bare") return Object.create(null);
    const { length } = expectFields(branch[tag]);
    if (typeof length !== "number" || (sparseLength += Math.abs(length)) > MAX_SPARSE_LENGTH) {
      throw new RangeError("its arrays have millions of holes");
    }
    return Array(length);
  }

  function valueOf(tree: Tree | undefined): unknown {
    if (typeof tree === "string" && tree[0] === ESCAPE) {
      if (isLink(tree)) return valueOf(resolve(tree) ?? null);
      return unsaveables?.has(tree) ? unsaveables.get(tree) : reviveLeaf(tree);
    }
    if (!isBranch(tree)) return tree;
    let container = containers.get(tree);
    if (!container) containers.set(tree, (container = createEmpty(tree)));
    return container;
  }

  function fillCollection(collection: Map<unknown, unknown> | Set<unknown>, entries: Tree): void {
    if (!Array.isArray(entries)) throw new TypeError("a Map or a Set in it has no entries");
    for (const entry of entries) {
      const { id, key = id, value } = expectFields(entry);
      if (isDangling(key) || isDangling(value)) continue;
      if (collection instanceof Map) collection.set(valueOf(key), valueOf(value));
      else collection.add(valueOf(key));
    }
  }

  const state = valueOf(root);
  for (const [branch, container] of containers) {
    if (Array.isArray(branch)) {
      for (const item of branch)
        if (!isDangling(item)) (container as unknown[]).push(valueOf(item));
    } else if (container instanceof Map || container instanceof Set) {
      fillCollection(container, branch[tagOf(branch)!]!);
    } else if (Array.isArray(container)) {
      for (const [key, item] of Object.entries(branch.$Sparse as Fields)) {
        if (Number(key) < container.length) container[Number(key)] = valueOf(item);
      }
    } else {
      const fields = "$Bare" in branch ? expectFields(branch.$Bare) : branch;
      for (const key in fields) {
        const name = unescapeText(key);
        if (name === "__proto__") throw new TypeError('it holds the key "__proto__"');
        (container as Parts)[name] = valueOf(fields[key]);
      }
    }
  }
  return state;
}

function expectFields(tree: Tree | undefined): Fields {
  if (!isFields(tree)) throw new TypeError("a part of it is malformed");
  return tree;
}
