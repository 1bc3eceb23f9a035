import { createStore, produce } from "solid-js/store";
import type { SetStoreFunction } from "solid-js/store";
import type { HeldWrites } from "../../src/values/backing.types.ts";
import { isObject, isPlain } from "../../src/values/kinds.ts";
import type { Key, Node, NodePlace, Writer } from "../../src/values/kinds.ts";
import {
  accessorsOf,
  hasProxy,
  isStored,
  setAccessors,
  toProxy,
  trackingKey,
  unwalked,
} from "./nodes.ts";
import { runWrites } from "./reactivity.ts";

export type { SetStoreFunction };

/** The setter of a store made elsewhere. */
export type ForeignSetter<T> = SetStoreFunction<T>;

let found: Node | undefined;
const findWriter = /* @__PURE__ */ produce((draft: Node) => void (found = draft));

// Internal: once Solid has written a key, it reads it from a signal, which it keeps under the one
// symbol that a write leaves on an object. The server leaves none.
function findSignalsKey(): symbol {
  const probe: Node = {};
  produce((draft: Node) => void (draft.key = true))(probe);
  return Object.getOwnPropertySymbols(probe)[0] ?? Symbol();
}
const SIGNALS = /* @__PURE__ */ findSignalsKey();

/** Solid's way into a node. One that Solid has neither read nor written needs none. */
function writerOf(node: Node): Writer | undefined {
  if (hasProxy(node) || node[SIGNALS]) findWriter(node);
  const writer = found;
  found = undefined;
  return writer;
}

/** Readies a node for writes, where its place is kept: a draft, or the root's slot. */
export function prepareWrite(place: NodePlace): void {
  place.writer ??= writerOf(place.node);
}

/** Sets a key, and tells its readers. */
export function setKey(node: Node, key: Key, value: unknown, writer = writerOf(node)): void {
  if (Object.is(node[key], value) && Object.hasOwn(node, key)) return;
  if (writer) {
    const draft = writer as Node;
    // Solid deletes a key that is set to `undefined`, and tells nobody when it was absent.
    if (value === undefined) draft[key] = null;
    draft[key] = isObject(value) ? unwalked(value) : value;
    if (value !== undefined) return;
  }
  node[key] = value;
}

export function deleteKey(node: Node, key: Key): void {
  accessorsOf(node)?.delete(key);
  // First too, as Solid cannot assign over a getter.
  delete node[key];
  setKey(node, key, undefined);
  delete node[key];
}

/** Makes a key a getter or setter. */
export function defineKey(node: Node, key: Key, accessor: PropertyDescriptor): void {
  deleteKey(node, key);
  setKey(node, key, null);
  // A key with a signal is never read from its getter.
  delete (node[SIGNALS] as Node | undefined)?.[key];
  const get = trackingKey(key, accessor).bind(toProxy(node));
  Object.defineProperty(node, key, { ...accessor, get });
  setAccessors(node, new Map(accessorsOf(node)).set(key, accessor));
}

/** Puts `items` in an array from `index` on, and gives it `length`. */
export function setItems(node: Node, index: number, items: unknown[], length: number): void {
  const array = node as unknown as unknown[];
  // Solid does not tell the readers of `index in array` when it shortens one.
  for (let last = array.length; last-- > length;) deleteKey(node, last);
  if (hasProxy(node) && items.length > 16 + length / 50 && !items.includes(undefined)) {
    // Solid's own loop over a whole array is several times faster than a proxy for each item.
    const whole = array.slice(0, index).concat(items, array.slice(index + items.length, length));
    return createStore(unwalked(node))[1](unwalked(whole));
  }
  const writer = writerOf(node);
  for (let offset = 0; offset < items.length; offset++) {
    const [key, item] = [index + offset, items[offset]];
    if (!(offset in items)) deleteKey(node, key);
    else setKey(node, key, item, writer);
  }
  setKey(node, "length", length, writer);
}

/** Moves an object's key to the end, past the store. Its readers know that the keys changed. */
export function moveKeyLast(node: Node, key: Key): void {
  const property = Object.getOwnPropertyDescriptor(node, key)!;
  delete node[key];
  Object.defineProperty(node, key, property);
}

/** Solid 1 has no `deep`, whose reads of the collections with this prototype would matter. */
export const watchDeepReads: (prototype: object) => void = () => {};

/** Tells Solid's `deep` of a write in a Map or a Set on the way to `place`. Solid 1 has no `deep`. */
export const touchHolders: (place: NodePlace) => void = () => {};

/** Runs `body` as one update of a store made elsewhere, whose setter is called once. */
export function runForeignUpdate<T>(setStore: unknown, body: () => T): T {
  return runWrites(() => {
    let result: T;
    (setStore as (updater: (state: unknown) => unknown) => void)((state) => {
      result = body();
      return state;
    });
    return result!;
  });
}

/**
 * Calls an updater for an object of a store. `onWrite` is called if it may have written to that
 * object, as `produce` and `reconcile` do, and such an updater gives `previous`.
 */
export function callUpdater(
  updater: (previous: unknown, path: Key[]) => unknown,
  previous: Node,
  path: Key[],
  onWrite: () => void,
): unknown {
  let next: unknown = previous;
  try {
    return (next = updater(previous, path));
  } finally {
    if (next === previous) onWrite();
    else if (Array.isArray(previous)) previous.forEach(makeKnown);
  }
}

/** Only its proxy tells a row that we did not copy from a new one, and nobody may have read it yet. */
function makeKnown(row: unknown): void {
  if (!isStored(row) && isPlain(row) && Object.isExtensible(row)) toProxy(row);
}

/** What a Map's readers must not see yet. On Solid 1 they see every write at once. */
export const createHeldWrites: (mayShowEarly?: boolean) => HeldWrites | undefined = () => undefined;

/** Whether the updater that is running is only being tried. Solid 1 calls each once. */
export const isDryRun = (): boolean => false;

/** Calls a node's own setter so that readers hear of what it writes. */
export function callSetter(node: Node, set: (value: unknown) => void, value: unknown): void {
  produce((draft: Node) => set.call(draft, value))(node);
}
