import { asNode, draftBehind, isPlain, moveKeyLast, spliceDraft } from "@x/core";
import type { Key, Node } from "@x/core";
import type { Root } from "../mutation.ts";
import { isOrdered, orderedKeys } from "./entry.ts";
import type { Entry } from "./entry.ts";

function draftOf(root: Root, { path, node }: Entry): Node {
  // Walking the path lets subscribers get a small patch. It may no longer lead to the node.
  path.reduce<unknown>(
    (draft, key) => (draft instanceof Map ? draft.get(key) : (draft as Node | null)?.[key]),
    root,
  );
  return draftBehind(root)!.scope.show(node) as Node;
}

/** Applies `entries` to a draft of the root. Objects go back as themselves, not as copies. */
export function replay(root: Root, entries: readonly Entry[]): void {
  for (const entry of entries) {
    const { op, key, value, previous } = entry;
    const proxy = draftOf(root, entry);
    const draft = draftBehind(proxy)!;
    const keep = (part: unknown): unknown => asNode(draft.scope, part);
    if (op === "splice") {
      const items = (value as unknown[]).map(keep);
      spliceDraft(draft, key as number, (previous as unknown[]).length, items);
    } else if (op === "remove") draft.remove(key);
    else draft.write(key, keep(value));
  }
}

/** Moves a key to the end, past the store. Its readers have been told that the keys changed. */
function moveLast(node: Node, key: Key): void {
  if (isPlain(node)) return moveKeyLast(node, key);
  const native = (node as Node).constructor.prototype;
  const value: unknown = native.get?.call(node, key);
  native.delete.call(node, key);
  (native.set ?? native.add).call(node, key, value);
}

/**
 * A key that comes back would stand last. Call this before `replay`, and its result once that is
 * written, to put the keys where they stood. It notes where each key leaves from, for the way back.
 */
export function planOrder(entries: readonly Entry[]): () => void {
  const orders = new Map<Node, Key[]>();
  for (const { node, position } of entries) {
    if (position !== undefined && !orders.has(node)) orders.set(node, orderedKeys(node));
  }
  const reordered = new Set<Node>();
  for (const entry of entries) {
    const { op, node, key } = entry;
    const order = orders.get(node);
    if (!order || !isOrdered(node, key)) continue;
    if (op === "add") {
      order.splice(entry.position ?? order.length, 0, key);
      reordered.add(node);
    } else if (op === "remove") {
      entry.position = order.findLastIndex((other) => Object.is(other, key));
      order.splice(entry.position, 1);
    }
  }
  return () => {
    for (const node of reordered) for (const key of orders.get(node)!) moveLast(node, key);
  };
}
