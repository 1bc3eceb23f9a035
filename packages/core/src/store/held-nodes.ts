// A reader of `current` hears of each write from then on. Of an earlier one, which a transition may still
// hold, only a comparison with what Solid shows can tell.
import { accessorsOf, expose, mayBeHeld, readStored, runWrites, toNode } from "#solid";
import { hasSameParts } from "../values/frozen.ts";
import { isPlain, isRecord } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { ownKeys, shallowCopy } from "../values/parts.ts";
import type { Entry } from "./frozen-copies.ts";

const isSamePart = (a: unknown, b: unknown): boolean => Object.is(toNode(a), toNode(b));

/** Whether a read of `node` from here gives its latest values. */
function showsLatest(node: Node): boolean {
  const [shown, latest] = [shallowCopy(expose(node)), runWrites(() => readStored(node)!)];
  if (!isRecord(latest)) return hasSameParts(shown, latest, isSamePart);
  // Solid has an order of its own for keys that were deleted and added again.
  const matches = (key: PropertyKey): boolean =>
    key in shown && (!!accessorsOf(node)?.has(key) || isSamePart(shown[key], latest[key]));
  const keys = ownKeys(latest);
  return keys.length === ownKeys(shown).length && keys.every(matches);
}

const isCommitted = (node: Node): boolean => runWrites(() => showsLatest(node));

/** The nodes of `entries` that may have a write that is not shown yet. Only a tracked read of a Map tells. */
export function findHeld(entries: Iterable<Entry>): Set<Node> {
  const held = new Set<Node>();
  for (const entry of entries) {
    const { node } = entry;
    if (entry.isShown || !mayBeHeld(node)) continue;
    if (isPlain(node) && isCommitted(node)) entry.isShown = true;
    else held.add(node);
  }
  return held;
}

/** Whether the running computation sees the writes to all of `held`, which loses those that all see. */
export function seesHeld(held: Set<Node>): boolean {
  for (const node of held) {
    if (!showsLatest(node)) return false;
    if (isCommitted(node)) held.delete(node);
  }
  return true;
}
