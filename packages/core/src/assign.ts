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
  const next = copy(value, home) as Node;
  if (slot.parent) writeKey(slot.node, slot.key, next);
  else refillRoot(slot, next);
}

function refillRoot(slot: Slot, next: Node): void {
  const root = valueAt(slot) as Node;
  if (typeOf(next) !== typeOf(root)) refuse(slot, "keeps its type. Put the value under a key");
  const entries = [...keysOf(next)].map((key) => [key, readKey(next, key)] as const);
  for (const key of [...keysOf(root)]) {
    // A collection loses all its keys, so that they come back in the new order.
    if (!isPlain(root) || !Object.hasOwn(next, key)) removeKey(root, key);
  }
  for (const entry of entries) writeKey(root, ...entry);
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
    const updater = value;
    const previous = valueAt(slot);
    value = updater(previous, traversed(slot));
    if (value === previous) return;
    if (value === undefined && (!slot.parent || isReconciler(updater))) return;
  }
  if (isRecord(value) && merges(valueAt(slot), value)) {
    const node = valueAt(slot) as Node;
    // Compared before any write, so that a getter's value in `{ ...previous }` is left out.
    const changed = Object.entries(copy(value, home)).filter(
      ([key, part]) => part !== readKey(node, key),
    );
    for (const [key, part] of changed) {
      const { get, set } = Object.getOwnPropertyDescriptor(node, key) ?? {};
      if (get && !set && part !== undefined)
        refuse(slot, `has only a getter for "${key}". Leave it out`);
    }
    for (const [key, part] of changed) (part === undefined ? removeKey : writeKey)(node, key, part);
  } else if (value === undefined && isRecord(slot.node)) removeKey(slot.node, slot.key);
  else replace(home, slot, value);
}
