import type { Copies } from "../values/copy-graph.ts";
import { AccessorValue, isObject } from "../values/kinds.ts";
import type { Key, Node } from "../values/kinds.ts";
import { findSplice } from "../values/parts.ts";
import { lengthOf } from "./array-draft.ts";
import type { Draft } from "./draft.ts";
import type { Edit } from "./edit.ts";

/** One key of an object, a Map or a Set that an edit changes. */
export interface KeyChange {
  draft: Draft;
  op: "add" | "replace" | "remove";
  key: Key;
  value: unknown;
  previous: unknown;
}

/** A run of an array's items, from the index `key`, that an edit replaces. Either may have holes. */
export interface Splice {
  draft: Draft;
  op: "splice";
  key: number;
  value: unknown[];
  previous: unknown[];
}

export type DraftChange = KeyChange | Splice;

/** How a store takes new values in. */
interface Intake {
  copyIn(value: unknown, edit: Edit, copies: Copies): unknown;
  adopt(copy: Node): Node;
}

function collectSplices(draft: Draft, changes: DraftChange[]): void {
  const before = draft.data as unknown as unknown[];
  const note = (from: number, previous: unknown[], items: unknown[]): void => {
    const splice = findSplice(previous, items);
    if (splice)
      changes.push({
        draft,
        op: "splice",
        key: from + splice[0],
        previous: splice[1],
        value: splice[2],
      });
  };
  if (draft.items) return note(0, before, draft.items);

  // Single writes, as `push` and `pop` make too, cost nothing for the items that they leave alone.
  const kept = Math.min(before.length, lengthOf(draft));
  const tail = Array<unknown>(lengthOf(draft) - kept);
  for (const key of [...(draft.written?.keys() ?? []), ...(draft.removed ?? [])]) {
    if (typeof key !== "number") continue;
    if (key < kept)
      note(key, before.slice(key, key + 1), draft.has(key) ? [draft.peek(key)] : Array(1));
    else if (draft.has(key)) tail[key - kept] = draft.peek(key);
  }
  note(kept, before.slice(kept), tail);
}

function noteKey(
  changes: DraftChange[],
  draft: Draft,
  op: KeyChange["op"],
  key: Key,
  value?: unknown,
): void {
  const accessor = draft.accessors?.get(key);
  const previous =
    op === "add" ? undefined : accessor ? new AccessorValue(accessor) : draft.previous(key);
  if (op !== "replace" || !Object.is(value, previous))
    changes.push({ draft, op, key, value, previous });
}

function collectKeys(draft: Draft, changes: DraftChange[]): void {
  const { written, removed } = draft;
  if (removed) for (const key of removed) noteKey(changes, draft, "remove", key);
  written?.forEach((value, key) =>
    noteKey(
      changes,
      draft,
      draft.hadKey(key) && !removed?.has(key) ? "replace" : "add",
      key,
      value,
    ),
  );
}

/**
 * The net changes of an edit, children before parents, with new values copied for the store.
 * All that can fail happens here, before the first write.
 */
export function collectChanges(edit: Edit, store: Intake): DraftChange[] {
  const changes: DraftChange[] = [];
  for (let index = edit.met.length; index--;) {
    const draft = edit.met[index]!;
    if (draft.isWritten && !draft.isNew)
      (draft.isArray ? collectSplices : collectKeys)(draft, changes);
  }
  if (edit.newValues) copyNewValues(edit, store, changes);
  return changes;
}

function copyNewValues(edit: Edit, store: Intake, changes: DraftChange[]): void {
  const groups: Copies[] = [];
  const copiesFor = ({ draft }: DraftChange): Copies => (groups[draft.group!] ??= new Map());
  for (const change of changes) {
    const copyNew = (value: unknown): unknown =>
      isObject(value) && edit.isNew(value) ? store.copyIn(value, edit, copiesFor(change)) : value;
    change.value = change.op === "splice" ? change.value.map(copyNew) : copyNew(change.value);
  }
  // A new key that was also put in as a value becomes that value's copy.
  for (const change of changes) {
    const copy = change.op === "add" && copiesFor(change).get(change.key);
    if (copy) change.key = store.adopt(copy) as never;
  }
}
