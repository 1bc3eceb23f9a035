// Two states alone do not show whether a row was edited or replaced, or whether an item was assigned
// or inserted. A merge with another tab needs to know, so this gathers it from the actions.

import { entryOfCopy } from "@x/core";
import type { Edit, Node } from "@x/core";
import type { Action } from "../action.types.ts";
import type { NodeChange } from "../changes.ts";
import { recipeOf } from "../extension.ts";
import { reducerEdits } from "../from-reducer/reducer-edits.ts";
import { runningEdit } from "../mutation.ts";
import type { Evidence } from "./tree/diff.ts";
import type { Encoder } from "./tree/encoder.ts";
import { RowTracker } from "./tree/row-tracker.ts";
import { Writes } from "./tree/writes.ts";

/** The evidence of no action yet. `encoder` makes the trees that will be compared. */
export const createEvidence = (encoder: Encoder): Evidence => ({
  writes: new Writes(),
  rows: new RowTracker((list) => entryOfCopy(encoder.arrayOf(list))?.node),
});

/**
 * The arrays whose `length` the edit has set, as `pop` does, or on which a method such as `splice` ran.
 * A draft does not tell those from `indexOf`, so at worst a conflict keeps both tabs' values.
 */
function findSpliced({ met }: Edit): Set<Node> {
  const spliced = met.filter(({ items, written }) => items || written?.has("length"));
  return new Set(spliced.map(({ node }) => node));
}

/** `evidence`, with what an action tells of how it changed the state. Call it before that is written. */
export function addEvidence(
  evidence: Evidence,
  action: Action,
  changes: readonly NodeChange[],
): Evidence {
  const edit = runningEdit();
  if (!edit || reducerEdits.has(edit)) return {};
  const changesArray = changes.some(({ op }) => op === "splice");
  // An undo makes each change to an array with a splice, whatever it takes back.
  const spliced = changesArray && !recipeOf(action) ? findSpliced(edit) : undefined;
  for (const change of changes) {
    evidence.writes?.note(change, !!spliced?.has(change.node));
    evidence.rows?.note(change);
  }
  return evidence;
}
