// A text that release 0.2.0 wrote may hold changes of tabs that its `seen` has dropped: see
// dated-stamps.ts. Whoever meets such a change would make it a second time, so we name those tabs again.

import type { Entry, Saved } from "../format.ts";
import type { Seen } from "../seen.ts";
import type { Note } from "../storage/slot.ts";
import { apply } from "../tree/apply.ts";
import type { Delta } from "../tree/delta.types.ts";
import { keyOf } from "../tree/item-key.ts";
import { fieldOf } from "../tree/tree.ts";
import type { Tree } from "../tree/tree.ts";
import { isDated, wasDroppedByAge } from "./dated-stamps.ts";

/** How many dropped tabs are carried over from one text to the next. */
const MAX_CARRIED = 16;

/**
 * `saved`, with each dropped tab that its state is known to hold: from its own `recent`, from the
 * `earlier` text that this tab read, and from the `notes` that 0.2.0 took in and failed to remove.
 */
export function nameDroppedTabs(saved: Saved, earlier: Saved | undefined, notes: Note[]): Saved {
  const carried = Object.entries(earlier?.id === saved.id ? earlier.seen : {})
    .filter(([, stamp]) => wasDroppedByAge(saved.seen, stamp))
    .sort(([, a], [, b]) => a - b)
    .slice(-MAX_CARRIED);
  const held = [...saved.recent, ...findTakenIn(saved, notes)]
    .filter(({ at }) => isDated(at))
    .map(({ by, at }) => [by, at] as const);
  const seen: Seen = { ...Object.fromEntries([...carried, ...held]), ...saved.seen };
  return { ...saved, seen };
}

/** The entries of `notes` that the state holds. 0.2.0 takes in all that it finds, oldest first. */
function findTakenIn({ seen, state }: Saved, notes: Note[]): Entry[] {
  const dated = notes.map(({ entries }) => entries.filter(({ at }) => isDated(at)));
  // With no stamp left to go by, only the state can tell.
  const takenIn = Object.values(seen).some(isDated)
    ? dated.flat().filter(({ at }) => wasDroppedByAge(seen, at))
    : dated.flatMap((entries) => entries.slice(0, countApplied(entries, state)));
  return dated.flat().filter(({ at }) => takenIn.some((later) => later.at >= at));
}

/** How many of a tab's `entries` must be in `state` already, for the rest to follow from it. */
function countApplied(entries: Entry[], state: Tree): number {
  let count = 0;
  while (!canFollow(entries.slice(count), state)) count++;
  return count;
}

function canFollow(entries: Entry[], state: Tree): boolean {
  for (const { delta } of entries) {
    if (!fits(delta, state)) return false;
    state = apply(state, delta, "exact");
  }
  return true;
}

/** Whether each array that `delta` changes is as it was before the change. */
function fits(delta: Delta | null, tree: Tree | undefined): boolean {
  if (!delta || "set" in delta || tree === undefined) return true;
  if ("fields" in delta) {
    return Object.entries(delta.fields).every(([key, part]) => fits(part, fieldOf(tree, key)));
  }
  if (!Array.isArray(tree) || tree.length !== delta.length) return false;
  const refs = [...delta.remove, ...delta.edit.map(([ref]) => ref)];
  return (
    refs.every(([index, key]) => keyOf(tree[index] ?? null) === key) &&
    delta.edit.every(([[index], change]) => fits(change, tree[index]))
  );
}
