import { fieldOf, hasText, idOf, isBranch, isFields } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";

/** An object that stands in several places is written in one. The others hold this, and its path. */
const LINK = "$@";

/** A key, an index, or a row's id, which outlasts the moves that other tabs make. */
type Step = string | number | [id: string | number];

export type Branch = Tree[] | Fields;

export const isLink = (tree: Tree | undefined): tree is string =>
  typeof tree === "string" && tree.startsWith(LINK);

export const hasLinks = (tree: Tree): boolean => hasText(tree, isLink);

/** Gives the first row that has an id. Each list is indexed once. */
export function createRowFinder(): (list: Tree | undefined, id: unknown) => Tree | undefined {
  const indexes = new Map<Tree[], Map<unknown, Tree>>();
  return (list, id) => {
    if (!Array.isArray(list)) return undefined;
    if (!indexes.has(list)) {
      indexes.set(list, new Map(list.map((row) => [idOf(row), row] as const).reverse()));
    }
    return indexes.get(list)!.get(id);
  };
}

/** Gives what a link leads to in `root`: nothing, if another tab has removed that meanwhile. */
export function createLinkResolver(root: Tree): (link: string) => Branch | undefined {
  const findRow = createRowFinder();
  return (link) => {
    let tree: Tree | undefined = root;
    for (const step of JSON.parse(link.slice(LINK.length)) as Step[]) {
      if (Array.isArray(step)) tree = findRow(tree, step[0]);
      else if (typeof step === "number") tree = Array.isArray(tree) ? tree[step] : undefined;
      else tree = fieldOf(tree, step);
    }
    return isBranch(tree) ? tree : undefined;
  };
}

export interface Place {
  parent?: Place;
  key?: string | number;
  branch: Branch;
}

/** Makes a tree of a graph, in place: each of the `repeats` becomes a link to its branch's home. */
export function linkRepeats(homes: Map<Branch, Place>, repeats: Place[]): void {
  const findRow = createRowFinder();

  function pathOf(home: Place): Step[] {
    const path: Step[] = [];
    for (let place = home; place.parent; place = place.parent) {
      const id = idOf(place.branch);
      const list = place.parent.branch;
      const isFoundById = id !== undefined && !isFields(list) && findRow(list, id) === place.branch;
      path.push(isFoundById ? [id] : place.key!);
    }
    return path.reverse();
  }

  // All repeats go first, so that a row is looked up among those that stay in its list.
  for (const { parent, key } of repeats) (parent!.branch as Fields)[key!] = null;
  for (const { parent, key, branch } of repeats) {
    (parent!.branch as Fields)[key!] = LINK + JSON.stringify(pathOf(homes.get(branch)!));
  }
}
