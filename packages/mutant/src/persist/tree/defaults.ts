import { createLinkResolver, isLink } from "./links.ts";
import { fieldOf, isBranch, isFields, tagOf } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";

/** The keys that were deleted although the defaults have them: `true` at the end of each path. */
export type Deleted = Fields;

/** Defaults fill in through objects. A list, a Map or a Set is the user's own. */
function isOpenTo(tree: Tree | undefined, defaults: Tree | undefined): boolean {
  if (!isFields(tree) || !isFields(defaults)) return false;
  const tag = tagOf(tree);
  return tag === tagOf(defaults) && (!tag || tag === "$Bare");
}

/** `tree`, with each default that it lacks and that was not deleted. */
export function fillDefaults(tree: Tree, defaults: Tree, deleted?: Deleted): Tree {
  const resolve = createLinkResolver(defaults);

  /** A link that leaves a default would lead to the user's data, so it gives way to a copy. */
  function detach(part: Tree): Tree {
    const inside = new Set<Tree>();
    const note = (branch: Tree): void => {
      if (isBranch(branch)) inside.add(branch);
      if (isBranch(branch)) Object.values(branch).forEach(note);
    };
    note(part);
    return JSON.parse(JSON.stringify(part), (_, value: Tree) => {
      const target = isLink(value) && resolve(value);
      return target && !inside.has(target) ? JSON.parse(JSON.stringify(target)) : value;
    });
  }

  function fill(part: Tree, fillers: Tree, gone: Tree | undefined): Tree {
    if (part === fillers || !isOpenTo(part, fillers)) return part;
    let filled = part as Fields;
    for (const [key, filler] of Object.entries(fillers as Fields)) {
      const [held, goneHere] = [fieldOf(part, key), fieldOf(gone, key)];
      if (held === undefined && goneHere === true) continue;
      const next = held === undefined ? detach(filler) : fill(held, filler, goneHere);
      if (next === held) continue;
      if (filled === part) filled = { ...filled };
      filled[key] = next;
    }
    return filled;
  }

  return fill(tree, defaults, deleted);
}

/**
 * The defaults that `tree` lacks. It was filled once, so they were deleted. Those `known` already
 * stay on record, as they may be the defaults of a slice that this page has not loaded.
 */
export function findDeleted(tree: Tree, defaults: Tree | undefined, known?: Tree): Deleted {
  const deleted: Deleted = {};
  if (!isFields(tree) || tree === defaults) return deleted;
  const fillers = isOpenTo(tree, defaults) ? (defaults as Fields) : {};
  for (const key of Object.keys({ ...fillers, ...(isFields(known) && known) })) {
    const held = fieldOf(tree, key);
    if (held === undefined) {
      deleted[key] = true;
      continue;
    }
    const within = findDeleted(held, fieldOf(fillers, key), fieldOf(known, key));
    if (Object.keys(within).length) deleted[key] = within;
  }
  return deleted;
}
