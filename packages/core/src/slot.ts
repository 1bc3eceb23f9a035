import { isReconciler, toNode } from "#solid";
import type { Node } from "#solid";
import { copy } from "./copy.ts";
import type { Home } from "./home.ts";
import { checkKey, isCollection, isNode, isObject, isPlain, isRecord } from "./node.ts";
import { keysOf, readKey, removeKey, writeKey } from "./node.ts";
import type { Key } from "./node.ts";

/** A place in a store: one key of one node. The root's slot alone has no parent. */
export interface Slot {
  node: Node;
  key: Key;
  parent: Slot | undefined;
}

export const rootSlot = (store: Node): Slot => ({
  node: { root: toNode(store) },
  key: "root",
  parent: undefined,
});

export const valueAt = (slot: Slot): unknown => readKey(slot.node, slot.key);

/** The keys that lead to `slot`, the last one first, as Solid passes them to an updater. */
function traversed(slot: Slot): Key[] {
  const keys = [];
  for (; slot.parent; slot = slot.parent) keys.push(slot.key);
  return keys;
}

/** The path to `slot`, for an error message. With `steps`, it goes on to their end. */
export function spell(slot: Slot, steps: readonly unknown[] = []): string {
  const keys: unknown[] = traversed(slot).reverse();
  return ["state", ...keys, ...steps.slice(keys.length)]
    .map((step) => (Object(step) === step ? "*" : String(step)))
    .join(".");
}

/** The node at `slot`, which a write to the path `steps` passes through. */
export function nodeAt(slot: Slot, steps: readonly unknown[]): Node {
  const node = valueAt(slot);
  if (isNode(node)) return node;
  throw new TypeError(
    `Cannot write ${spell(slot, steps)}: ${spell(slot)} is ${isObject(node) ? "opaque" : String(node)}. Set it first.`,
  );
}

/** The slot of `key` in `node`, which is the value at `parent`. */
export function childSlot(parent: Slot, node: Node, key: Key): Slot {
  if (!isCollection(node)) checkKey(key);
  return { node, key, parent };
}

/** Stores `value` itself. The root keeps its identity, and takes the value's contents. */
export function replace(home: Home, slot: Slot, value: unknown): void {
  const next = copy(value, home);
  if (slot.parent) return writeKey(slot.node, slot.key, next);
  const root = valueAt(slot) as Node;
  if (next === root) return;
  if (
    !isNode(next) ||
    Object.getPrototypeOf(next)?.constructor !== Object.getPrototypeOf(root)?.constructor
  ) {
    throw new TypeError("The root keeps its type. Put a value that changes type under a key.");
  }
  const entries = [...keysOf(next)].map((key) => [key, readKey(next, key)] as const);
  if (Array.isArray(root)) writeKey(root, "length", entries.length);
  // A collection loses all its keys, so that they come back in the new order.
  else
    for (const key of [...keysOf(root)])
      if (!isPlain(root) || !Object.hasOwn(next, key)) removeKey(root, key);
  for (const entry of entries) writeKey(root, ...entry);
}

/** Writes a value or applies an updater, by Solid's rules. `merges` says when an object merges. */
export function assign(
  home: Home,
  slot: Slot,
  setter: unknown,
  merges: (previous: unknown, value: Node) => boolean,
): void {
  const previous = valueAt(slot);
  let value = setter;
  if (typeof setter === "function") {
    value = setter(previous, traversed(slot));
    if (value === previous) return;
    if (value === undefined && (!slot.parent || isReconciler(setter))) return;
  }
  if (isRecord(value) && merges(previous, value)) {
    const node = previous as Node;
    // Compared before any write, so that a getter's value in `{ ...previous }` is left out.
    const changed = Object.entries(copy(value, home)).filter(
      ([key, part]) => part !== readKey(node, key),
    );
    for (const [key, part] of changed) {
      if (part === undefined) removeKey(node, key);
      else writeKey(node, key, part);
    }
  } else if (value === undefined && slot.parent && isRecord(slot.node))
    removeKey(slot.node, slot.key);
  else replace(home, slot, value);
}
