import { toNode } from "#solid";
import type { Node } from "#solid";
import { copy } from "../copy.ts";
import type { Home } from "../home.ts";
import { isNode, isObject } from "../node.ts";
import type { Key } from "../node.ts";
import { applyChanges, collectChanges } from "./changes.ts";
import type { DraftChange } from "./changes.ts";
import { attachProxy } from "./draft-proxy.ts";
import { Draft, draftBehind } from "./draft.ts";
import type { Standing } from "./draft.ts";

/** Runs all-or-nothing edits of one store, through drafts. */
export class Editor {
  /** The store's home, which also knows this editor's drafts. */
  readonly home: Home;
  /** Count every assignment, even one that changes nothing: to the store's nodes, and to loose ones. */
  writes = 0;
  looseWrites = 0;
  /** An object that an edit puts in two places stays one object, unless this changed in between. */
  scope = 0;
  /** Kept between edits: making a proxy for each step of a path would be most of an edit's cost. */
  readonly #drafts = new WeakMap<Node, Draft>();
  /** The drafts of the running edit, parents before children. */
  #reached: Draft[] | undefined;

  constructor(home: Home) {
    this.home = {
      ...home,
      unwrap: (value) => this.identify(value),
      own: (value) => {
        const draft = draftBehind(value);
        if (!draft) return home.own(value);
        return draft.editor === this && draft.standing !== "loose" ? draft.node : undefined;
      },
    };
  }

  get isEditing(): boolean {
    return !!this.#reached;
  }

  /** The draft proxy for a value that was found at `key` of `parent`, or an opaque one itself. */
  reach(value: Node, standing: Standing = "moved", parent?: Draft, key?: Key): Node {
    const draft = this.#drafts.get(value) ?? this.#findDraft(toNode(value));
    if (!draft) return value;
    if (!draft.standing && this.#reached) {
      this.#reached.push(draft);
      draft.standing = standing;
      draft.parent = parent;
      draft.key = key;
      draft.scope = this.scope;
    }
    return draft.proxy;
  }

  #findDraft(node: Node): Draft | undefined {
    if (isNode(node) && !this.#drafts.has(node)) {
      const draft = new Draft(node, this);
      attachProxy(draft);
      this.#drafts.set(node, draft);
    }
    return this.#drafts.get(node);
  }

  /** One identity for a node, its store proxy and its draft. Other values are their own. */
  identify<T>(value: T): T {
    const draft = draftBehind(value);
    return (
      draft?.editor === this ? draft.node : (isObject(value) && this.home.own(value)) || value
    ) as T;
  }

  /** A copy that an edit may change freely. The store's nodes stay in it, but for `except`. */
  copyLoose<T>(value: T, except?: unknown): T {
    const { own, unwrap } = this.home;
    return copy(value, {
      ...this.home,
      mark: undefined,
      own: (part) => (part === except ? undefined : own(part)),
      unwrap: (part) => (part === except ? part : unwrap!(part)),
    });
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
    this.scope = 0;
    try {
      recipe(this.reach(root, "placed"));
      const changes = collectChanges(reached, this.home);
      beforeWriting?.(changes);
      applyChanges(changes);
    } finally {
      this.#reached = undefined;
      for (const draft of reached) draft.reset();
    }
  }
}
