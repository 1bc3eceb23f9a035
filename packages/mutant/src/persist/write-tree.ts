import { isRecord } from "@x/core";
import { copyGetters, loadState } from "../load-state.ts";
import type { Root } from "../mutation.ts";
import { takeInItems } from "./take-in.ts";
import { hasLinks } from "./tree/links.ts";
import type { Parts } from "./tree/plain-form.ts";
import { revive } from "./tree/revive.ts";
import {
  commonEnds,
  fieldOf,
  idOf,
  isAlike,
  isEqual,
  isFields,
  isLiteral,
  tagOf,
  unescapeText,
} from "./tree/tree.ts";
import type { Fields, Tree } from "./tree/tree.ts";
import type { Unsaveables } from "./tree/unsaveable.ts";

/** How many items one call of `splice` takes as arguments. */
const CHUNK = 10_000;

/** What takes the place of `held`: `value`, with the getters that it had. */
function successorOf(held: unknown, value: unknown): unknown {
  const getters = isRecord(value) && copyGetters(held);
  if (!getters) return value;
  loadState({ state: getters }, value);
  return getters;
}

/**
 * Takes the state, or those `keys` of it, from the tree `from` to the tree `to`. The trees say what
 * differs, so the draft is touched nowhere else. Objects and rows keep their identity and getters.
 */
export function writeTree(
  root: Root,
  from: Tree,
  to: Tree,
  keys: readonly string[] | undefined,
  unsaveables: Unsaveables,
): void {
  const isAllLiteral = isLiteral(to);
  // The store copies what it is given.
  const valueOf = (tree: Tree): unknown => (isAllLiteral ? tree : revive(tree, unsaveables));
  const isEditable = (was: Tree | undefined, next: Tree): boolean =>
    isAlike(was, next) && !(isFields(next) && tagOf(next) === "$Sparse");

  function edit(draft: unknown, was: Tree, next: Tree): void {
    if (Array.isArray(next)) return editList(draft as unknown[], was as Tree[], next);
    const [before, after] = [was as Fields, next as Fields];
    const tag = tagOf(after);
    if (!tag) editFields(draft as Parts, before, after);
    else if (tag === "$Bare")
      editFields(draft as Parts, before[tag] as Fields, after[tag] as Fields);
    else if (!isEqual(before, after)) loadState({ state: draft }, valueOf(after));
  }

  function editFields(draft: Parts, was: Fields, next: Fields): void {
    for (const key of Object.keys({ ...was, ...next })) {
      const [held, part, name] = [fieldOf(was, key), fieldOf(next, key), unescapeText(key)];
      if (isEqual(held, part) || Object.getOwnPropertyDescriptor(draft, name)?.get) continue;
      if (part === undefined) delete draft[name];
      else if (isEditable(held, part)) edit(draft[name], held!, part);
      else draft[name] = successorOf(draft[name], valueOf(part));
    }
  }

  /** A row stays if it has the same `id`, or the same data at the same index. */
  function editList(draft: unknown[], was: Tree[], next: Tree[]): void {
    const [start, end] = commonEnds(was, next, isEqual);
    const indexById = new Map<unknown, number>();
    for (let index = start; index < was.length - end; index++)
      indexById.set(idOf(was[index]), index);
    const trees = next.slice(start, next.length - end);
    const isAllNew = !indexById.size && (isAllLiteral || isLiteral(trees));
    const items = isAllNew ? takeInItems(root, trees) : (valueOf(trees) as unknown[]);
    const taken = new Set<number>();
    let isInPlace = was.length === next.length;
    for (let place = start; indexById.size && place < next.length - end; place++) {
      const tree = next[place]!;
      const id = idOf(tree);
      const isSameData = id === undefined && place < was.length - end && isEqual(was[place], tree);
      const index = isSameData ? place : id === undefined ? undefined : indexById.get(id);
      const isKept = index !== undefined && !taken.has(index);
      isInPlace &&= isKept && index === place;
      if (!isKept) continue;
      taken.add(index);
      items[place - start] = draft[index];
      if (!isEqual(was[index], tree)) edit(draft[index], was[index]!, tree);
    }
    if (isInPlace) return;
    draft.splice(start, was.length - end - start, ...items.slice(0, CHUNK));
    for (let done = CHUNK; done < items.length; done += CHUNK) {
      draft.splice(start + done, 0, ...items.slice(done, done + CHUNK));
    }
  }

  // A shared object is one draft under several paths, which only a walk of the whole can honour.
  const hasShared = hasLinks(from) || (!isAllLiteral && hasLinks(to));
  if (isEditable(from, to) && !hasShared) edit(root.state, from, to);
  else if (!isEqual(from, to)) loadState(root, valueOf(to), keys);
}
