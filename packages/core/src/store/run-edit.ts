import { collectChanges } from "../draft/changes.ts";
import type { DraftChange } from "../draft/changes.ts";
import type { Edit } from "../draft/edit.ts";
import type { Node } from "../values/kinds.ts";
import type { Store } from "./store.ts";

/**
 * Calls `recipe` with a draft of `root`, and returns what it changed, ready to be committed. If it
 * throws, nothing has changed. Only inside `store.update`.
 */
export function runEdit(
  store: Store,
  edit: Edit,
  root: Node,
  recipe: (draft: Node) => void,
): DraftChange[] {
  try {
    recipe(edit.show(root) as Node);
    return collectChanges(edit, store);
  } finally {
    edit.end();
  }
}

export function commit(store: Store, changes: readonly DraftChange[]): void {
  for (const change of changes) {
    const { draft, key } = change;
    if (change.op === "splice")
      store.splice(draft, change.key, change.previous.length, change.value);
    else if (change.op === "remove") store.remove(draft, key);
    else store.write(draft, key, change.value);
  }
}
