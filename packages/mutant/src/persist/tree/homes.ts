import { createRowFinder } from "./links.ts";
import type { Branch, Place } from "./links.ts";
import { fieldOf, idOf, isAlike, isBranch } from "./tree.ts";
import type { Fields, Tree } from "./tree.ts";

/** Whether a key of a branch holds what a getter gave. */
export type IsGetter = (branch: Branch, key: string) => boolean;

interface Candidate extends Place {
  parent?: Candidate;
  /** What stood here in the earlier tree, if this is an edit of it. */
  earlier?: Tree | undefined;
  /** Whether it came in under a new key or as a new item, and not in another value's place. */
  isAdded?: boolean;
  isInGetter?: boolean;
  /** How many parts the branch has, once it is entered. */
  size?: number;
}

/** Whether the place is the row's own: in a list, or in a Map or an object under its id. */
function isKeyed({ parent, key, branch }: Candidate): boolean {
  const id = idOf(branch);
  if (id === undefined) return false;
  return typeof key === "number" || key === String(id) || idOf(parent!.branch) === id;
}

/**
 * The lower, the likelier that the object stays in this place. When its home changes, another tab's
 * edit of it is lost, and two tabs that each add a row at `selected` would make one row of the two.
 */
function rankOf(place: Candidate): number {
  const isOld = place.earlier !== undefined;
  if (place.isInGetter) return 6;
  if (isKeyed(place)) return isOld ? 0 : 1;
  return isOld ? 2 : place.isAdded ? 3 : typeof place.key === "number" ? 4 : 5;
}

/** How many stand beside it. For a Map's value, those are the other entries. */
const crowdOf = ({ parent, key }: Candidate): number =>
  (key === "value" ? (parent!.parent ?? parent!) : parent!).size!;

/** Picks for each branch of a graph the one place where it is written out, and lists its other places. */
export function chooseHomes(
  root: Branch,
  shared: ReadonlySet<Tree>,
  earlier: Tree | undefined,
  isGetter: IsGetter,
): [homes: Map<Branch, Place>, repeats: Place[]] {
  const findRow = createRowFinder();
  const homes = new Map<Branch, Place>();
  const repeats: Place[] = [];
  /** The places of shared branches, by rank. They wait until all that compete with them are known. */
  const waiting: Candidate[][] = [];

  function placeAt(parent: Candidate, key: string | number, branch: Branch): Candidate {
    const { earlier } = parent;
    const id = idOf(branch);
    const was =
      typeof key === "string"
        ? fieldOf(earlier, key)
        : id === undefined
          ? (earlier as Tree[] | undefined)?.[key]
          : findRow(earlier, id);
    return {
      parent,
      key,
      branch,
      earlier: isAlike(was, branch) ? was : undefined,
      isAdded: earlier === undefined ? parent.isAdded : was === undefined,
      isInGetter: parent.isInGetter || (typeof key === "string" && isGetter(parent.branch, key)),
    };
  }

  function settle(places: Candidate[]): void {
    for (const place of places) {
      const { branch } = place;
      if (homes.has(branch)) {
        repeats.push(place);
        continue;
      }
      homes.set(branch, place);
      const keys = Array.isArray(branch) ? [...branch.keys()] : Object.keys(branch);
      place.size = keys.length;
      for (const key of keys) {
        const part = (branch as Fields)[key];
        if (!isBranch(part)) continue;
        const next = placeAt(place, key, part);
        (shared.has(part) ? (waiting[rankOf(next)] ??= []) : places).push(next);
      }
    }
  }

  let next: Candidate[] | undefined = [{ branch: root, earlier }];
  while (next) {
    settle(next);
    // Of two lists, the shorter is more likely a selection from the other.
    next = waiting
      .find((places) => places?.length)
      ?.splice(0)
      .sort((a, b) => crowdOf(b) - crowdOf(a));
  }
  return [homes, repeats];
}
