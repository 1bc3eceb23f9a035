import { accessorsOf, callSetter, callUpdater } from "#solid";
import { isSame } from "../values/is-same.ts";
import { AccessorValue, isObject, isPlain, isRecord } from "../values/kinds.ts";
import type { Key, Node } from "../values/kinds.ts";
import { copyItems, findSplice, ownKeys } from "../values/parts.ts";
import type { PathStore } from "./path-store.ts";
import { hasKey, keysOf, openSlot, readKey, refuse, traversed, valueAt } from "./slot.ts";
import type { OpenSlot, Slot } from "./slot.ts";

const typeOf = (value: unknown): unknown =>
  isPlain(value) ? Array.isArray(value) : (value as Node | null)?.constructor;

/** Writes one key as an assignment would: a setter is called, and a getter alone is refused. */
function writeKey(store: PathStore, place: OpenSlot, key: Key, value: unknown): void {
  const accessor = store.accessorAt(place, key);
  if (!accessor) return store.assignKey(place, key, value);
  if (!accessor.set) refuse(place, `has only a getter for "${String(key)}". Write what it reads`);
  callSetter(place.node, accessor.set, value);
  store.suspect(place, place.node);
}

/** Turns the array at `place`, from the index `from` on, into `items`, by one splice. */
export function rewriteItems(
  store: PathStore,
  place: OpenSlot,
  before: unknown[],
  items: unknown[],
  from = 0,
): void {
  const splice = findSplice(before, items);
  if (!splice) return;
  const [index, removed, added] = splice;
  const moved = removed.length === added.length ? added : items.slice(index);
  store.setItems(place, from + index, moved, from + items.length);
}

/** Stores `value` itself. The root keeps its identity, and takes the value's contents. */
export function replace(store: PathStore, slot: Slot, value: unknown): void {
  if (slot.parent) writeKey(store, slot.parent, slot.key, store.copyIn(value));
  else refillRoot(store, slot as OpenSlot, store.copyIn(value) as Node);
}

function refillRoot(store: PathStore, root: OpenSlot, next: Node): void {
  const { node } = root;
  if (typeOf(next) !== typeOf(node)) refuse(root, "keeps its type. Write to a key");
  if (Array.isArray(node))
    return rewriteItems(store, root, copyItems(node), copyItems(next as never));
  const source = { ...root, node: next };
  const entries = (root.isCollection ? keysOf(source) : ownKeys(next)).map((key) => {
    const accessor = !root.isCollection && accessorsOf(next)?.get(key);
    return [key, accessor ? new AccessorValue(accessor) : readKey(source, key)] as const;
  });
  for (const key of keysOf(root)) {
    // A collection loses all its keys, so that they come back in the new order.
    if (root.isCollection || !hasKey(source, key)) store.remove(root, key);
  }
  const overGetters = entries.filter(([key, part]) => {
    const isOverGetter = store.accessorAt(root, key) && !(part instanceof AccessorValue);
    if (!isOverGetter) store.assignKey(root, key, part);
    return isOverGetter;
  });
  // A snapshot has a getter's value. The getter stays if it now gives that.
  for (const [key, part] of overGetters) {
    if (isSame(readKey(root, key), part)) continue;
    store.remove(root, key);
    store.write(root, key, part);
  }
}

function merge(store: PathStore, place: OpenSlot, value: Node): void {
  // Compared before any write, so that a getter's value in `{ ...previous }` is left out.
  const changed = Object.entries(store.copyIn(value)).filter(
    ([key, part]) => part !== readKey(place, key),
  );
  for (const [key, part] of changed) {
    const accessor = part !== undefined && store.accessorAt(place, key);
    if (accessor && !accessor.set) refuse(place, `has only a getter for "${key}". Omit it`);
  }
  for (const [key, part] of changed) {
    if (part === undefined) store.remove(place, key);
    else writeKey(store, place, key, part);
  }
}

const updateObject = (
  store: PathStore,
  slot: Slot,
  updater: () => unknown,
  previous: Node,
): unknown => callUpdater(updater, previous, traversed(slot), () => store.suspect(slot, previous));

/** Writes a value or applies an updater, by Solid's rules. `merges` says when an object merges. */
export function assign(
  store: PathStore,
  slot: Slot,
  value: unknown,
  merges: (previous: unknown, value: Node) => boolean,
): void {
  const { parent, key } = slot;
  if (typeof value === "function") {
    const previous = valueAt(slot);
    const next: unknown = isObject(previous)
      ? updateObject(store, slot, value as never, previous)
      : value(previous, traversed(slot));
    if (next === previous || (next === undefined && !parent)) return;
    value = next;
  }
  if (isRecord(value) && merges(valueAt(slot), value)) {
    merge(store, openSlot(slot, valueAt(slot) as Node), value);
  } else if (value === undefined && parent && isRecord(parent.node)) {
    if (hasKey(parent, key)) store.remove(parent, key);
  } else replace(store, slot, value);
}
