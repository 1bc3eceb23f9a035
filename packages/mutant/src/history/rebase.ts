import { dataOf, isPlain, toNode } from "@x/core";
import type { Collection, Key, Node } from "@x/core";
import { itemsOf } from "../changes.ts";
import type { NodeChange } from "../changes.ts";
import { groupByNode, invert, isSplice, putIn, takenOut } from "./entry.ts";
import type { Entry, Splice, Step } from "./entry.ts";
import { keepArrays } from "./keep-arrays.ts";
import { Preview } from "./preview.ts";
import { refine, transform } from "./transform.ts";

/**
 * Fits the steps of an undo or a redo stack to `changes` that are no step, and returns those that
 * remain possible. The last step is the next to apply. Call it before the changes are written.
 */
export function rebase(steps: readonly Step[], changes: readonly NodeChange[], root: Node): Step[] {
  if (!steps.length) return [];
  const arrays = new Set(changes.filter(isSplice).map(({ node }) => node));
  if (arrays.size) keepArrays(steps, arrays, root);

  const outside = new OutsideChanges(root, changes, steps);
  const remaining: Step[] = [];
  for (let index = steps.length; index--;) {
    const step = steps[index]!;
    const entries = outside.carryPast(step.entries);
    if (!entries) outside.absorb(step.entries, steps.slice(0, index));
    else if (entries.length) remaining.push(Object.assign(step, { entries }));
  }
  return remaining.reverse();
}

/** The changes that no undo may touch, as they are carried past one step after another. */
class OutsideChanges {
  /** By node, and with indices as they would be once the steps so far were applied. */
  readonly #byNode: Map<Node, Entry[]>;
  readonly #preview: Preview;
  /** The nodes that were changed, and those by which they hang in the state. */
  #changed: Set<Node>;
  #holders: Set<Node>;
  /** The nodes that have left the state for good. */
  readonly #gone = new Set<Node>();

  constructor(root: Node, changes: readonly NodeChange[], steps: readonly Step[]) {
    this.#byNode = groupByNode(
      changes.flatMap((change) => (isSplice(change) ? refineOutside(change) : change)),
    );
    this.#preview = new Preview(root);
    this.#preview.apply(changes);
    this.#changed = new Set(this.#byNode.keys());
    this.#holders = changes.every(({ isPlaced }) => isPlaced)
      ? new Set(changes.flatMap(({ path }) => nodesAlong(path, root)))
      : this.#preview.findRoutes(this.#changed, this.#changed).through;
    this.#noteGone(changes, steps);
  }

  /** A step's entries as they must be now, or nothing if the step has become impossible. */
  carryPast(given: Entry[]): Entry[] | undefined {
    const entries = this.#gone.size ? withoutGone(given, this.#gone) : given;
    if (!entries) return undefined;
    const shared = groupByNode(entries.filter(({ node }) => this.#byNode.has(node)));
    const shifted = new Map<Node, Entry[]>();
    for (const [node, own] of shared) {
      const result = transform(own, this.#byNode.get(node)!);
      if (!result) return undefined;
      shared.set(node, result[0]);
      shifted.set(node, result[1]);
    }
    // Only the order of the entries for one node matters.
    const carried = shared.size
      ? entries.filter(({ node }) => !shared.has(node)).concat([...shared.values()].flat())
      : entries;
    if (!this.#tryApplying(carried)) return undefined;
    for (const [node, changes] of shifted) this.#byNode.set(node, changes);
    return carried;
  }

  /** A step that is dropped is never applied, so to the steps beyond it that is an outside change. */
  absorb(entries: readonly Entry[], stepsBeyond: readonly Step[]): void {
    const lasting = invert(entries);
    for (const [node, first] of groupByNode(lasting)) {
      this.#byNode.set(node, first.concat(this.#byNode.get(node) ?? []));
    }
    this.#noteGone(lasting, stepsBeyond);
  }

  /** Applies `entries` to the preview, unless they would take a changed node out of the state. */
  #tryApplying(entries: readonly Entry[]): boolean {
    const preview = this.#preview;
    preview.apply(entries);
    const cutsRoute = (entry: Entry): boolean =>
      takenOut(entry).some((node) => this.#holders.has(node));
    if (!entries.some(cutsRoute)) return true;

    const after = preview.findRoutes(this.#changed, this.#holders);
    if (after.found.size < this.#changed.size) {
      preview.revert();
      // The outside action may itself have removed a node that it changed.
      this.#changed = preview.findRoutes(this.#changed, this.#holders).found;
      if ([...this.#changed].some((node) => !after.found.has(node))) return false;
      preview.apply(entries);
    }
    this.#holders = after.through;
    return true;
  }

  #noteGone(changes: readonly Entry[], steps: readonly Step[]): void {
    const preview = this.#preview;
    const returned = new Set(changes.flatMap(putIn));
    const removed = preview.allIn(changes.flatMap(takenOut).filter((node) => !returned.has(node)));
    if (!removed.size) return;
    const entries = steps.flatMap((step) => step.entries);
    const doubtful = new Set(entries.map(({ node }) => node).filter((node) => removed.has(node)));
    if (!doubtful.size) return;
    // Such a node may stand in another place too, or come back with a step.
    const { found } = preview.findRoutes(doubtful, doubtful);
    if (found.size === doubtful.size) return;
    const returning = preview.allIn(
      entries.filter(({ node }) => !doubtful.has(node) || found.has(node)).flatMap(putIn),
    );
    for (const node of doubtful) if (!found.has(node) && !returning.has(node)) this.#gone.add(node);
  }
}

const refineOutside = (splice: Splice): Splice[] =>
  refine(splice).map((part) => ({ ...part, isFirst: !part.key && itemsOf(part.node).length > 0 }));

function nodesAlong(path: readonly Key[], root: Node): Node[] {
  let node = root;
  return path.map((key) => {
    node = toNode((isPlain(node) ? dataOf(node)[key] : (node as Collection).get!(key)) as Node);
    return node;
  });
}

/** Leaves out what nobody would see. A step that would fetch something from a gone node is impossible. */
function withoutGone(entries: Entry[], gone: ReadonlySet<Node>): Entry[] | undefined {
  const kept = entries.filter(({ node }) => !gone.has(node));
  const buried = new Set(entries.filter(({ node }) => gone.has(node)).flatMap(takenOut));
  return buried.size && kept.flatMap(putIn).some((node) => buried.has(node)) ? undefined : kept;
}
