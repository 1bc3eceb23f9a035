import { isReconciler } from "#solid";
import type { Node } from "#solid";
import { copy } from "./copy.ts";
import type { Home } from "./home.ts";
import { isPlain, isRecord, keysOf, readKey, removeKey, writeKey } from "./node.ts";
import { refuse, traversed, valueAt } from "./slot.ts";
import type { Slot } from "./slot.ts";

const typeOf = (value: unknown): unknown =>
  isPlain(value) ? Array.isArray(value) : (value as Node | null)?.constructor;

/** Stores `value` itself. The root keeps its identity, and takes the value's contents. */
export function replace(home: Home, slot: Slot, value: unknown): void {
  if (slot.parent) writeKey(slot.node, slot.key, copy(value, home));
  else refillRoot(slot, copy(value, home) as Node);
}

function refillRoot(slot: Slot, next: Node): void {
  const root = valueAt(slot) as Node;
  if (typeOf(next) !== typeOf(root)) refuse(slot, "keeps its type. Write to a key");
  const entries = [...keysOf(next)].map((key) => [key, readKey(next, key)] as const);
  for (const key of [...keysOf(root)]) {
    // A collection loses all its keys, so that they come back in the new order.
    if (!isPlain(root) || !Object.hasOwn(next, key)) removeKey(root, key);
  }
  for (const [key, part] of entries) writeKey(root, key, part);
  if (Array.isArray(root)) writeKey(root, "length", entries.length);
}

/** Writes a value or applies an updater, by Solid's rules. `merges` says when an object merges. */
export function assign(
  home: Home,
  slot: Slot,
  value: unknown,
  merges: (previous: unknown, value: Node) => boolean,
): void {
  if (typeof value === "function") {
    const previous = valueAt(slot);
    const next: unknown = value(previous, traversed(slot));
    if (next === previous) return;
    if (next === undefined && (isReconciler(value) || !slot.parent)) return;
    value = next;
  }
  if (isRecord(value) && merges(valueAt(slot), value)) {
    const node = valueAt(slot) as Node;
    // Compared before any write, so that a getter's value in `{ ...previous }` is left out.
    const changed = Object.entries(copy(value, home)).filter(
      ([key, part]) => part !== readKey(node, key),
    );
    for (const [key, part] of changed) {
      const property = Object.getOwnPropertyDescriptor(node, key);
      if (part !== undefined && property?.get && !property.set)
        refuse(slot, `has only a getter for "${key}". Omit it`);
    }
    for (const [key, part] of changed) {
      if (part === undefined) removeKey(node, key);
      else writeKey(node, key, part);
    }
  } else if (value === undefined && isRecord(slot.node)) removeKey(slot.node, slot.key);
  else replace(home, slot, value);
}
