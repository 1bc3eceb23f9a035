import { entryOfCopy, isContainer, isPlain, isRecord, kindOf, ownKeys } from "@x/core";
import type { Collection, Key, Node } from "@x/core";

/** A container of the reducer's state, and the draft that will be changed into its successor. */
export interface Pair<Container = Node> {
  before: Container;
  draft: Container;
  /** For an array, the indices at which its successor may differ, where that is known. */
  differing?: number[];
}

const idOf = (value: unknown): unknown => (isRecord(value) ? value.id : undefined);

export const isSameKind = (a: unknown, b: unknown): boolean =>
  isContainer(a) && isContainer(b) && kindOf(a) === kindOf(b);

export const hasGetter = (draft: Node, key: Key): boolean =>
  !!Object.getOwnPropertyDescriptor(draft, key)?.get;

/** A Map's key or a Set's member as a draft knows it. */
export const toDraftKey = (key: unknown): Key => (entryOfCopy(key)?.node ?? key) as Key;

/** V8 reads a frozen array several times slower than it makes and reads a copy. */
export const thaw = (list: readonly unknown[]): unknown[] => [...list];

/** The indices at which two lists differ. It is the only work that is done for every row. */
function findDiffering(before: unknown[], after: unknown[]): number[] {
  const indices = [];
  for (let index = 0, end = Math.max(before.length, after.length); index < end; index++) {
    const item = before[index];
    // `!==` takes 0 and -0 for the same, and `Object.is` is slower.
    if (item !== after[index] || item === 0) indices.push(index);
  }
  return indices;
}

/**
 * Finds the object that each new container of a reducer's result was made from, and returns the
 * pairs by that container. `isOld` says whether one is a part of the state as it was.
 */
export function findPairs(
  result: Node,
  root: Pair,
  isOld: (value: unknown) => boolean,
): Map<Node, Pair> {
  const pairs = new Map([[result, root]]);
  const taken = new Set([root.before]);

  function offer(before: unknown, after: unknown, getDraft: () => unknown): void {
    if (!isSameKind(before, after) || idOf(before) !== idOf(after)) return;
    if (taken.has(before as Node) || pairs.has(after as Node) || isOld(after)) return;
    taken.add(before as Node);
    pairs.set(after as Node, { before: before as Node, draft: getDraft() as Node });
  }

  /** A row is known by its identity, then by its `id`, and with neither by its index. */
  function pairRows(pair: Pair, after: unknown[]): void {
    const { before, draft } = pair as Pair<Node & unknown[]>;
    const differing = (pair.differing = findDiffering(thaw(before), thaw(after)));
    const arrived = differing.filter((index) => isContainer(after[index]));
    const unknown = arrived.filter((index) => !isOld(after[index]));
    if (!unknown.length) return;
    const moved = new Set(arrived.map((index) => after[index]));
    const left = new Map<unknown, number>();
    for (const index of [...differing].reverse()) {
      const row = before[index];
      left.set(moved.has(row) ? row : (idOf(row) ?? row), index);
    }
    for (const index of unknown) {
      const row = after[index];
      const hasPosition = idOf(row) === undefined && !moved.has(before[index]);
      const from = left.get(row) ?? (hasPosition ? index : left.get(idOf(row)));
      if (from !== undefined) offer(before[from], row, () => draft[from]);
    }
  }

  for (const [after, pair] of pairs) {
    const { before, draft } = pair;
    if (Array.isArray(after)) pairRows(pair, after);
    else if (isPlain(after)) {
      for (const key of ownKeys(after)) {
        const part = before[key];
        if (part === after[key] || isRowElsewhere(part) || hasGetter(draft, key)) continue;
        offer(part, after[key], () => draft[key]);
      }
    } else if ((after as Collection).get) {
      for (const [key, part] of (after as Collection).entries()) {
        const old = (before as Collection).get!(key);
        if (old !== part) offer(old, part, () => (draft as Collection).get!(toDraftKey(key)));
      }
    }
  }
  return pairs;
}

/**
 * Where a reducer edits `selected` and not the row that it was taken from, the list keeps the
 * object, and with it the row's DOM.
 */
const isRowElsewhere = (value: unknown): boolean =>
  !!entryOfCopy(value)?.parents.some(({ parent }) => Array.isArray(parent.copy));
