import { canReorderKeys, isCollection, toNode } from "@x/core";
import type { Key, Node } from "@x/core";
import type { Root } from "../mutation.ts";
import { isOrdered, keyOf, orderedKeys } from "./step.ts";
import type { Entry } from "./step.ts";

/** The entries that take a step back. Parents then come first, so each path is right again. */
export const invert = (entries: readonly Entry[]): Entry[] =>
  entries
    .map((entry): Entry => {
      const op = entry.op === "add" ? "remove" : entry.op === "remove" ? "add" : "replace";
      return { ...entry, op, value: entry.previous, previous: entry.value };
    })
    .reverse();

function draftOf(root: Root, { path, target }: Entry): Node {
  const holder = root as Node;
  // Walking the path lets subscribers get a small patch. It may no longer lead to the target.
  ["state", ...path]
    .slice(0, -1)
    .reduce<unknown>(
      (draft, key) => (draft instanceof Map ? draft.get(key) : (draft as Node | null)?.[key]),
      holder,
    );
  // An object that is put in a draft comes back as a draft.
  holder.parked = target;
  const draft = holder.parked as Node;
  delete holder.parked;
  return draft;
}

/** Applies `entries` to a draft of the root. Objects go back as themselves, not as copies. */
export function replay(root: Root, entries: readonly Entry[]): void {
  for (const entry of entries) {
    const draft: object = draftOf(root, entry);
    const key = keyOf(entry);
    if (entry.op !== "remove") {
      if (draft instanceof Map) draft.set(key, entry.value);
      else if (draft instanceof Set) draft.add(key);
      else (draft as Node)[key] = entry.value;
    } else if (draft instanceof Map || draft instanceof Set) draft.delete(key);
    else if (Array.isArray(draft)) draft.length = key as number;
    else delete (draft as Node)[key];
  }
}

/** Moves a key to the end, past the store. Its readers have been told that the keys changed. */
function moveLast(node: Node, key: Key): void {
  if (isCollection(node)) {
    const native = node.constructor.prototype;
    const value: unknown = native.get?.call(node, key);
    native.delete.call(node, key);
    (native.set ?? native.add).call(node, key, value);
  } else if (canReorderKeys) {
    const property = Object.getOwnPropertyDescriptor(node, key)!;
    delete node[key];
    Object.defineProperty(node, key, property);
  }
}

/**
 * A key that comes back would stand last. Call this before `replay`, and its result once that is
 * written, to put the keys where they stood.
 */
export function planOrder(entries: readonly Entry[]): () => void {
  const orders = new Map<Node, Key[]>();
  for (const { op, target, position } of entries) {
    const node = toNode(target as Node);
    if (op === "add" && position !== undefined && !orders.has(node))
      orders.set(node, orderedKeys(node));
  }
  for (const entry of entries) {
    const node = toNode(entry.target as Node);
    const order = orders.get(node);
    const key = keyOf(entry);
    if (!order || !isOrdered(node, key)) continue;
    if (entry.op === "add") order.splice(entry.position ?? order.length, 0, key);
    else if (entry.op === "remove")
      order.splice(
        order.findLastIndex((other) => Object.is(other, key)),
        1,
      );
  }
  return () => orders.forEach((order, node) => order.forEach((key) => moveLast(node, key)));
}
