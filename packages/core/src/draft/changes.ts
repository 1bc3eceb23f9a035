import type { Node } from "#solid";
import { copy } from "../copy.ts";
import type { Home } from "../home.ts";
import { hasKey, isObject, readKey, removeKey, writeKey } from "../node.ts";
import type { Key } from "../node.ts";
import type { Draft } from "./draft.ts";

/** One key that an edit changes. An array gains items at its end, and loses them from there. */
export interface DraftChange {
  draft: Draft;
  op: "add" | "replace" | "remove";
  key: Key;
  value: unknown;
  previous: unknown;
}

/**
 * The net changes of an edit, children before parents, with new values copied for the store.
 * All that can fail happens here, before the first write.
 */
export function collectChanges(reached: readonly Draft[], home: Home): DraftChange[] {
  const changes: DraftChange[] = [];
  let hasObjects = false;

  for (let position = reached.length; position--;) {
    const draft = reached[position]!;
    const { node, written, removed } = draft;
    if (!written) continue;
    const note = (op: DraftChange["op"], key: Key): void => {
      const value = op === "remove" ? undefined : written.get(key);
      const previous = op === "add" ? undefined : readKey(node, key);
      const isSame = Object.is((isObject(value) && home.own(value)) || value, previous);
      if (op === "replace" && isSame) return;
      hasObjects ||= isObject(value) || isObject(key);
      changes.push({ draft, op, key, value, previous });
    };

    if (Array.isArray(node)) {
      const before = node.length;
      const after = (written.get("length") ?? before) as number;
      for (const key of written.keys())
        if ((key as number) < Math.min(before, after)) note("replace", key);
      for (let index = before; index < after; index++) note("add", index);
      for (let index = before; index-- > after;) note("remove", index);
    } else {
      removed?.forEach((key) => note("remove", key));
      for (const key of written.keys()) {
        note(hasKey(node, key) && !removed?.has(key) ? "replace" : "add", key);
      }
    }
  }

  if (hasObjects) {
    const scopes: Map<unknown, Node>[] = [];
    const copiesFor = ({ draft }: DraftChange): Map<unknown, Node> =>
      (scopes[draft.scope] ??= new Map());
    for (const change of changes) change.value = copy(change.value, home, copiesFor(change));
    // A new key that was also put in as a value becomes that value's copy.
    for (const change of changes) {
      if (change.op === "add")
        change.key = (copiesFor(change).get(change.key) ?? change.key) as Key;
    }
  }
  return changes;
}

export function applyChanges(changes: readonly DraftChange[]): void {
  for (const { draft, op, key, value } of changes) {
    if (op !== "remove") writeKey(draft.node, key, value);
    else if (Array.isArray(draft.node)) writeKey(draft.node, "length", key);
    else removeKey(draft.node, key);
  }
}
