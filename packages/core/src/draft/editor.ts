import { toNode } from "#solid";
import type { Node } from "#solid";
import { copy } from "../copy.ts";
import type { Home } from "../home.ts";
import { isNode } from "../node.ts";
import type { Key } from "../node.ts";
import { applyChanges, collectChanges } from "./changes.ts";
import type { DraftChange } from "./changes.ts";
import { createDraftProxy } from "./draft-proxy.ts";
import { Draft, draftBehind } from "./draft.ts";

/** Runs all-or-nothing edits of one store, through drafts. */
export class Editor {
  /** The store's home, which also knows this editor's drafts. */
  readonly home: Home;
  /** Counts every assignment, even one that changes nothing. */
  writes = 0;
  /** Kept between edits: making a proxy for each step of a path would be most of an edit's cost. */
  readonly #drafts = new WeakMap<Node, Draft>();
  /** The drafts of the running edit, parents before children. */
  #reached: Draft[] | undefined;

  constructor(home: Home) {
    this.home = {
      ...home,
      own: (value) => {
        const draft = draftBehind(value);
        return draft ? (draft.editor === this ? draft.node : undefined) : home.own(value);
      },
    };
  }

  /** The draft proxy for a value that was found at `key` of `parent`, or an opaque one itself. */
  reach(value: Node, parent?: Draft, key?: Key, isPlaced = false): Node {
    const draft = this.#drafts.get(value) ?? this.#createDraft(toNode(value));
    if (!draft) return value;
    if (draft.isPlaced === undefined && this.#reached) {
      this.#reached.push(draft);
      draft.parent = parent;
      draft.key = key;
      draft.isPlaced = isPlaced;
    }
    return draft.proxy;
  }

  #createDraft(node: Node): Draft | undefined {
    if (isNode(node) && !this.#drafts.has(node))
      this.#drafts.set(node, new Draft(node, this, createDraftProxy));
    return this.#drafts.get(node);
  }

  /** The draft proxy for a copy of `value` that has no place in the store yet. */
  adopt(value: Node, parent?: Draft, key?: Key): Node {
    return this.reach(copy(value, this.home), parent, key);
  }

  /**
   * Calls `recipe` with a draft of `root`, and writes its changes unless it throws. An edit inside
   * an edit is part of it. Only inside `runUpdate`.
   */
  edit(
    root: Node,
    recipe: (draft: Node) => void,
    beforeWriting?: (changes: readonly DraftChange[]) => void,
  ): void {
    if (this.#reached) return recipe(this.reach(root));
    const reached: Draft[] = (this.#reached = []);
    try {
      recipe(this.reach(root, undefined, undefined, true));
      const changes = collectChanges(reached, this.home);
      beforeWriting?.(changes);
      applyChanges(changes);
    } finally {
      this.#reached = undefined;
      for (const draft of reached) draft.reset();
    }
  }
}
