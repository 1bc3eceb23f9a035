import {
  ancestorsOf,
  asNode,
  checkKey,
  createCollection,
  createRecord,
  draftBehind,
  entryOfCopy,
  isContainer,
  isPlain,
  ownKeys,
  putEntry,
  spliceDraft,
} from "@x/core";
import type { Collection, CopyEntry, Node } from "@x/core";
import { findPairs, hasGetter, isSameKind, thaw, toDraftKey } from "./pairs.ts";
import type { Pair } from "./pairs.ts";

/** How the parts of a reducer's result get into drafts. */
interface Parts {
  /** Whether a part that is the same object as before may need a write all the same. */
  editsShared: boolean;
  /** Whether the place that held `before` is right for `after` with no write. */
  isKept(before: unknown, after: unknown): boolean;
  /** What to write for a part of the result. */
  resolve(part: unknown): unknown;
}

/**
 * Changes the draft `state`, whose data is `before`, so that its data is `after`. Returns the
 * state: that draft, unless `after` is of another kind.
 *
 * Each container of `after` is one of three things. One that is a part of `before` stays the
 * store's object. One that was made from a part of `before` is that object, changed in place. Any
 * other is new.
 */
export function writeResult(state: unknown, before: unknown, after: unknown): unknown {
  const { node, scope } = draftBehind(state)!;
  const findOld = createFinder(node);
  const root = { before, draft: state } as Pair;
  const pairs = isSameKind(before, after)
    ? findPairs(after as Node, root, (part) => !!findOld(part))
    : new Map<Node, Pair>();

  // To a reducer, an object in two places is two values, and one may change alone. The other place
  // then needs a copy of the old value, and all that hold it are visited to give it one.
  const edited = new Set([...pairs.values()].flatMap((pair) => entryOfCopy(pair.before) ?? []));
  const disturbed = ancestorsOf(new Set(edited));
  const editsShared = [...edited].some(({ parents }) => parents.length > 1);

  const parts: Parts = {
    editsShared,
    isKept: (before, after) =>
      Object.is(before, after) && !(editsShared && disturbed.has(entryOfCopy(after)!)),
    resolve(part) {
      if (!isContainer(part)) return part;
      if (!pairs.has(part)) {
        const old = findOld(part);
        if (old && !disturbed.has(old)) return asNode(scope, old.node);
        pairs.set(
          part,
          old && !edited.has(old)
            ? { before: part, draft: scope.show(old.node) as Node }
            : { before: createEmpty(part), draft: createEmpty(part) },
        );
      }
      return pairs.get(part)!.draft;
    },
  };

  const result = parts.resolve(after);
  // `resolve` adds to `pairs`, so this goes on until every container is filled.
  for (const [wanted, pair] of pairs) {
    (Array.isArray(wanted) ? writeArray : isPlain(wanted) ? writeRecord : writeCollection)(
      pair,
      wanted,
      parts,
    );
  }
  return result;
}

/** Finds the store's object for a part of `current(slice)`. Another slice's objects stay its own. */
function createFinder(slice: Node): (part: unknown) => CopyEntry | undefined {
  const inside = new Set<CopyEntry>();
  return (part) => {
    const entry = entryOfCopy(part);
    if (!entry || entry.parents.some(({ parent }) => inside.has(parent))) return entry;
    if (![...ancestorsOf(new Set([entry]))].some(({ node }) => node === slice)) return undefined;
    // Its neighbours are likely to be asked for next.
    if (entry.parents.length === 1 && entry.node !== slice) inside.add(entry.parents[0]!.parent);
    return entry;
  };
}

const createEmpty = (like: Node): Node =>
  (Array.isArray(like) ? [] : isPlain(like) ? createRecord(like) : createCollection(like)) as Node;

function writeArray(pair: Pair, wanted: Node, parts: Parts): void {
  const { draft, before, differing } = pair as Pair<Node & unknown[]>;
  const after = wanted as Node & unknown[];
  if (before.length !== after.length) return resize(draft, thaw(before), thaw(after), parts);
  for (const index of (!parts.editsShared && differing) || after.keys()) {
    if (parts.isKept(before[index], after[index])) continue;
    const item = parts.resolve(after[index]);
    if (!Object.is(draft[index], item)) draft[index] = item;
  }
}

function resize(draft: unknown[], before: unknown[], after: unknown[], parts: Parts): void {
  const { isKept, resolve } = parts;
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && isKept(before[start], after[start])) start++;
  while (start + end < shorter && isKept(before.at(-1 - end), after.at(-1 - end))) end++;
  const count = before.length - start - end;
  const items = after.slice(start, after.length - end).map(resolve);
  const behind = draftBehind(draft);
  if (behind && !behind.isNew) return spliceDraft(behind, start, count, items);
  // An array that this action has made is no store's yet.
  for (const item of items.concat(draft.splice(start).slice(count))) draft.push(item);
}

function writeRecord({ before, draft }: Pair, after: Node, { isKept, resolve }: Parts): void {
  for (const key of ownKeys(before)) {
    if (!Object.hasOwn(after, key) && !hasGetter(draft, key)) delete draft[key];
  }
  for (const key of ownKeys(after)) {
    if (isKept(before[key], after[key]) && Object.hasOwn(before, key)) continue;
    checkKey(key);
    if (!hasGetter(draft, key)) draft[key] = resolve(after[key]);
  }
}

function writeCollection(pair: Pair, wanted: Node, { isKept, resolve }: Parts): void {
  const { draft, before } = pair as Pair<Collection>;
  const after = wanted as Collection;
  const staying = [...before.keys()].filter((key) => after.has(key));
  const order = after.keys();
  const isInOrder = staying.every((key) => Object.is(key, order.next().value));
  for (const key of before.keys()) if (!isInOrder || !after.has(key)) draft.delete(toDraftKey(key));
  for (const [key, part] of after.entries()) {
    if (isInOrder && before.has(key) && (!after.get || isKept(before.get!(key), part))) continue;
    putEntry(draft, toDraftKey(key), after.get && resolve(part));
  }
}
