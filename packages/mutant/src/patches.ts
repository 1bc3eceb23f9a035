import { copy, expose } from "@x/core";
import type { DraftChange, Key } from "@x/core";
import type { Change, Patch } from "./store.types.ts";

/** The public form of a draft's change. */
export function toChange({ draft, op, key, value, previous }: DraftChange): Change {
  const path = [key];
  for (let step = draft; step.parent; step = step.parent) path.push(step.key!);
  // The last key is the root's `state`.
  path.pop();
  return {
    op,
    target: expose(draft.node),
    path: path.reverse(),
    isPlaced: draft.standing === "placed",
    value: expose(value),
    previous: expose(previous),
  };
}

/**
 * Call it before the changes are written, and its result after. Children come before their
 * parents, so each path is one of the earlier state, and each value is final.
 */
export function preparePatches(changes: readonly Change[]): (state: unknown) => Patch[] {
  // An object that was changed through a new reference may also stand where no path was seen.
  if (changes.some((change) => !change.isPlaced)) {
    return (state) => [{ op: "replace", path: [], value: copy(state) }];
  }
  const sets = new Map<object, { size: number; positions?: Map<unknown, number> }>();
  const patches = changes.map(({ op, target, path, value }): Patch => {
    if (!(target instanceof Set)) return op === "remove" ? { op, path } : { op, path, value };
    // As in Immer, a member is the patch's value, and its position is the last key.
    const member = path.at(-1);
    const set = sets.get(target) ?? { size: target.size };
    sets.set(target, set);
    const position: Key =
      op === "add"
        ? set.size++
        : (set.size--,
          (set.positions ??= new Map([...target].map((item, index) => [item, index]))).get(
            member,
          )!);
    return { op, path: [...path.slice(0, -1), position], value: member };
  });
  return () =>
    patches.map((patch) => ("value" in patch ? { ...patch, value: copy(patch.value) } : patch));
}
