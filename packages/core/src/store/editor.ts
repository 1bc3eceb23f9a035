import { prepareWrite } from "#solid";
import { collectChanges } from "../draft/changes.ts";
import type { DraftChange } from "../draft/changes.ts";
import { DraftCache } from "../draft/draft-cache.ts";
import { Edit } from "../draft/edit.ts";
import { AccessorValue } from "../values/kinds.ts";
import type { Store } from "./store.ts";

/** Runs all-or-nothing edits of one store, through drafts. */
export class Editor {
  readonly #cache: DraftCache;

  constructor(readonly store: Store) {
    this.#cache = new DraftCache(store.isShared);
  }

  /** Starts an edit, inside `store.update`. Its `release` must follow, whatever happens. */
  begin(): Edit {
    return new Edit(this.store, this.#cache);
  }

  /** What the edit has changed, ready to be committed. Until then, the store is as it was. */
  collect(edit: Edit): DraftChange[] {
    const changes = collectChanges(edit, this.store);
    edit.end();
    return changes;
  }

  commit(changes: readonly DraftChange[]): void {
    const { store } = this;
    for (const change of changes) {
      const { draft, key } = change;
      prepareWrite(draft);
      if (change.op === "splice") {
        const before = store.dataOf(draft.node) as unknown as unknown[];
        const { key, value, previous } = change;
        const growth = value.length - previous.length;
        const moved = growth ? value.concat(before.slice(key + previous.length)) : value;
        store.setItems(draft, key, moved, before.length + growth);
      } else if (change.op === "remove") store.remove(draft, key);
      else {
        const isOverGetter = change.previous instanceof AccessorValue;
        if (isOverGetter && !(change.value instanceof AccessorValue)) store.remove(draft, key);
        store.write(draft, key, change.value);
      }
    }
  }
}
