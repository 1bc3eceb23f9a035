import type { Node } from "../values/kinds.ts";
import { createPrivateField } from "../values/private-field.ts";
import type { Draft, DraftScope } from "./draft.ts";

/** Some 7 MB. */
const MAX_KEPT = 20_000;

/** The collector moves a `WeakMap`'s values into hash order, which doubles the time to read a list's. */
const onNodes = /* @__PURE__ */ createPrivateField<Draft>();

/** The drafts of one base's nodes. Making one costs more than most writes, so it is kept for later edits. */
export class DraftCache {
  /** The scope of the drafts between edits, so that none keeps its last edit alive. */
  idle: (DraftScope & { end(): void }) | undefined;
  /** For the nodes that another base may hold too, and those that can take no field. */
  readonly #others = new WeakMap<Node, Draft | undefined>();
  #size = 0;
  /** A draft goes with its node, which makes room. Some edge runtimes have no way to hear of that. */
  readonly #registry =
    globalThis.FinalizationRegistry && new FinalizationRegistry(() => this.#size--);

  constructor(readonly isShared: boolean) {}

  get(node: Node): Draft | undefined {
    return (!this.isShared && onNodes.get(node)) || this.#others.get(node);
  }

  set(node: Node, draft: Draft | undefined): void {
    (this.isShared || !Object.isExtensible(node) ? this.#others : onNodes).set(node, draft);
  }

  /** Keeps the drafts that an edit has made if there is room for all, and otherwise lets them go. */
  settle(made: readonly Draft[]): void {
    const hasRoom = this.#size + made.length <= MAX_KEPT;
    if (hasRoom) this.#size += made.length;
    for (const draft of made) {
      if (hasRoom) this.#registry?.register(draft, 0);
      else this.set(draft.node, undefined);
    }
  }
}
