// What Solid's own functions put in a store is not copied. A browser knows such a part by its proxy,
// and can write to a frozen one. The server has no proxies, and cannot tell a row from a constant that
// all requests share, so it never takes one for its own.
import { hasProxy, isServer, markCopy, markOf } from "#solid";
import type { DraftChange } from "../draft/changes.ts";
import { isNode, isPlain } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { forEachObject, ownAccessor, ownValue, reopen } from "../values/parts.ts";
import type { PathStore } from "./path-store.ts";
import { resolve } from "./slot.ts";
import type { OpenOther, Slot, Step } from "./slot.ts";

/** Whether `value` stands anywhere in `root`. No getter is called. */
function holds(root: Node, value: Node): boolean {
  const found = new Set([root]);
  for (const node of found) {
    const visit = (part: Node): unknown => isNode(part) && !hasProxy(part) && found.add(part);
    forEachObject(node, visit, { get: (key) => ownAccessor(node, key) });
    if (found.has(value)) return true;
  }
  return false;
}

/**
 * Makes the test of whether `value` is a row of the store that would be merged into another. A search
 * costs by the size of the store, so it is made only where `previous` was put in a second place.
 */
export function createOverwriteTest(
  store: PathStore,
  root: Node,
): (previous: unknown, value: Node) => boolean {
  const placedAgain = new WeakSet<object>();
  return (previous, value) => {
    if (store.nodeOf(value)) placedAgain.add(value);
    const mayBeRow = store.mayHoldUncopied && !markOf(value);
    return mayBeRow && placedAgain.has(previous as Node) && holds(root, value);
  };
}

/** The plain object or array at `slot`, unless a getter gives it. */
function partAt({ parent, key }: Slot): Node | undefined {
  if (!parent || parent.isCollection) return undefined;
  const value = ownValue(parent.node, key);
  return isPlain(value) ? value : undefined;
}

/**
 * Puts a copy in the place of each frozen node on the way to `slot`, and of its value. With
 * `holdsFrozen` any that is not ours is copied, as a constant must not be given the copy.
 */
function thaw(store: PathStore, slot: Slot, holdsFrozen = false): void {
  if (!slot.parent) return;
  const given = partAt(slot);
  const isCopied = !!given && (Object.isFrozen(given) || (holdsFrozen && !markOf(given)));
  thaw(store, slot.parent, isCopied);
  if (isCopied) {
    const copy = reopen(given);
    markCopy(copy, store.mark);
    store.write(slot.parent, slot.key, copy);
  }
  slot.node &&= partAt(slot) ?? slot.node;
}

/** Every slot that a path names, in nodes that can be written. */
export function findSlots(
  store: PathStore,
  root: Slot,
  steps: readonly Step[],
  openOther?: OpenOther,
): Slot[] {
  const slots = resolve(root, steps, openOther);
  if (isServer && store.mayHoldUncopied) for (const slot of slots) thaw(store, slot);
  return slots;
}

/** A draft may have moved a frozen node, and so does not know where to put a copy. */
export function refuseFrozen(changes: readonly DraftChange[]): void {
  if (changes.some(({ draft }) => !draft.isCollection && Object.isFrozen(draft.node))) {
    throw new TypeError(
      "On the server, a draft cannot change frozen data that Solid put in the store. Write that data without reconcile or produce, so that it is copied.",
    );
  }
}
