import { isContainer } from "@x/core";
import type { Accessors } from "@x/core";
import { chooseHomes } from "./homes.ts";
import { encodeLeaf } from "./leaves.ts";
import { linkRepeats } from "./links.ts";
import type { Branch } from "./links.ts";
import { hasHoles, MAX_SPARSE_LENGTH, plainFormOf } from "./plain-form.ts";
import type { Parts } from "./plain-form.ts";
import { commonEnds, fieldOf, idOf, isFields, isTooDeep, unescapeText } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";
import { UnsaveableError, Unsaveables } from "./unsaveable.ts";

/** No engine has a longer string, and a few stored bytes can name one buffer countless times. */
const MAX_TEXT_LENGTH = 2 ** 28;

/** A part of the last state, and its tree. */
interface Encoded {
  value: unknown;
  tree: Tree;
}

/**
 * Turns one state after another into trees. The states are immutable, and a part that is the same
 * object as last time keeps its tree, so the work goes by the changed paths. An object that JSON can
 * say is its own tree. A state that holds one object in two places is walked whole.
 */
export class Encoder {
  #last: Encoded | undefined;
  #lastHasLinks = false;
  /** Each container so far. To meet one again, in a new place, is the sign that it may be shared. */
  readonly #met = new WeakSet<object>();
  #mayShare = false;
  readonly #plainForms = new WeakMap<object, Parts | unknown[]>();
  readonly #arrays = new WeakMap<Tree[], unknown>();
  #textLength = 0;
  /** The lengths of the arrays with holes that were met since the state was last walked whole. */
  #sparseLength = 0;
  #isTooDeep = false;

  constructor(
    readonly unsaveables = new Unsaveables(),
    /** The keys of a container whose values came from getters. */
    readonly gettersOf: (container: unknown) => Accessors | undefined = () => undefined,
  ) {}

  /** The `earlier` tree tells where a shared object is best written out. */
  encode(state: unknown, earlier?: Tree): Tree {
    if (this.#last && Object.is(state, this.#last.value)) return this.#last.tree;
    this.#textLength = 0;
    this.#mayShare = this.#lastHasLinks;
    let tree = this.#encodePart(state, this.#last);
    // The limits on holes and depth are for the whole state, so only a walk of it can apply them.
    const needsWalk = this.#mayShare || this.#isTooDeep || this.#sparseLength > MAX_SPARSE_LENGTH;
    if (needsWalk) tree = this.#encodeGraph(state, earlier);
    this.#isTooDeep = needsWalk && isTooDeep(tree);
    this.#last = { value: state, tree };
    return tree;
  }

  /** Throws if `json`, which was made from the last state, could not be read back. */
  refuseUnsaveable(json: unknown): void {
    if (this.#isTooDeep) throw new UnsaveableError("the state is nested too many levels deep");
    this.unsaveables.refuse(json, this.#last?.value);
  }

  /** The array that `list` was made from. */
  arrayOf(list: Tree[]): unknown {
    return this.#arrays.get(list);
  }

  #encodePart(value: unknown, last?: Encoded, depth = 0): Tree {
    if (!isContainer(value)) return this.#encodeLeaf(value);
    if (value === last?.value) return last.tree;
    // A chain this long is most likely of rows that point at each other.
    this.#mayShare ||= this.#met.has(value) || depth > 500;
    if (this.#mayShare) return null;
    this.#met.add(value);
    const list = Array.isArray(value) && this.#encodeList(value, last, depth + 1);
    if (!list) return this.#encodeFields(value, last, depth + 1);
    this.#arrays.set(list, value);
    return list;
  }

  /** Gives nothing for a list with holes. */
  #encodeList(given: unknown[], last: Encoded | undefined, depth: number): Tree[] | undefined {
    if (given.length > MAX_SPARSE_LENGTH && hasHoles(given)) return undefined;
    // V8 reads a frozen array ten times slower than another, so one quick copy pays for itself.
    const list = ([] as unknown[]).concat(given);
    this.#plainForms.set(given, list);
    const [oldList, oldTrees] = Array.isArray(last?.tree)
      ? [(this.#plainForms.get(last.value as object) ?? last.value) as unknown[], last.tree]
      : [[], []];
    const [start, end] = commonEnds(list, oldList);
    if (hasHoles(list, start, list.length - end)) return undefined;

    // Each old item serves once, or what two new items have in common would go unnoticed.
    const oldIndexes = new Map<unknown, number>();
    for (let index = start; index < oldList.length - end; index++) {
      oldIndexes.set(idOf(oldList[index]) ?? oldList[index], index);
    }
    const isOneItem = list.length === oldList.length && start + end + 1 === list.length;
    const middle: Tree[] = [];
    let isOwnTree = oldList === oldTrees || start + end === 0;
    for (let index = start; index < list.length - end; index++) {
      const item = list[index];
      const key = idOf(item) ?? item;
      const from = isOneItem ? index : oldIndexes.get(key);
      oldIndexes.delete(key);
      const was = from === undefined ? undefined : { value: oldList[from], tree: oldTrees[from]! };
      const tree = this.#encodePart(item, was, depth);
      isOwnTree &&= tree === item;
      middle.push(tree);
    }
    if (isOwnTree) return list as Tree[];
    return oldTrees.slice(0, start).concat(middle, oldTrees.slice(oldTrees.length - end));
  }

  #encodeFields(container: object, last: Encoded | undefined, depth: number): Tree {
    const parts = this.#plainFormOf(container);
    if (!parts) return this.unsaveables.placeholderFor(container);
    const oldParts = isFields(last?.tree)
      ? ((this.#plainForms.get(last.value as object) ?? last.value) as Parts)
      : undefined;
    let fields = parts as Fields;
    for (const key in parts) {
      const oldTree = oldParts && fieldOf(last!.tree, key);
      const was = oldTree === undefined ? undefined : { value: oldParts![key], tree: oldTree };
      const tree = this.#encodePart(parts[key], was, depth);
      if (tree === parts[key]) continue;
      if (fields === parts) fields = { ...fields };
      fields[key] = tree;
    }
    return fields;
  }

  /** A new branch for each container, and links in all its places but one. */
  #encodeGraph(state: unknown, earlier: Tree | undefined): Tree {
    this.#sparseLength = 0;
    const branches = new Map<unknown, Tree>();
    /** The container of each branch. It is also the queue to fill. */
    const containers = new Map<object, unknown>();
    const shared = new Set<Tree>();
    const branchFor = (value: unknown): Tree => {
      if (!isContainer(value)) return this.#encodeLeaf(value);
      const known = branches.get(value);
      if (known) {
        shared.add(known);
        return known;
      }
      this.#met.add(value);
      const parts = Array.isArray(value) && !hasHoles(value) ? value : this.#plainFormOf(value);
      if (!parts) return this.unsaveables.placeholderFor(value);
      const branch = (Array.isArray(parts) ? [...parts] : { ...parts }) as Fields;
      branches.set(value, branch);
      containers.set(branch, value);
      if (Array.isArray(branch)) this.#arrays.set(branch, value);
      return branch;
    };
    const root = branchFor(state);
    for (const branch of containers.keys() as Iterable<Parts>) {
      for (const key of Object.keys(branch)) branch[key] = branchFor(branch[key]);
    }
    this.#lastHasLinks = shared.size > 0;
    if (!this.#lastHasLinks) return root;
    const isGetter = (branch: object, key: string): boolean =>
      !!this.gettersOf(containers.get(branch))?.has(unescapeText(key));
    linkRepeats(...chooseHomes(root as Branch, shared, earlier, isGetter));
    return root;
  }

  #plainFormOf(container: object): Parts | undefined {
    if (Array.isArray(container) && (this.#sparseLength += container.length) > MAX_SPARSE_LENGTH) {
      return undefined;
    }
    const parts = plainFormOf(container);
    if (parts && parts !== container) this.#plainForms.set(container, parts);
    return parts;
  }

  #encodeLeaf(value: unknown): Tree {
    let leaf: Tree;
    try {
      leaf = encodeLeaf(value);
    } catch {
      return this.unsaveables.placeholderFor(value);
    }
    if (typeof leaf === "string" && (this.#textLength += leaf.length) > MAX_TEXT_LENGTH) {
      throw new RangeError("the state is too large for one text");
    }
    return leaf;
  }
}

/** The tree of one state. Throws if a part of it cannot be saved. */
export function toTree(state: unknown): Tree {
  const encoder = new Encoder();
  const tree = encoder.encode(state);
  encoder.refuseUnsaveable(tree);
  return tree;
}
