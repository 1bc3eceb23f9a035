import { isContainer, isPlain, isRecord, isSame, kindOf } from "@x/core";
import type { Collection, Node } from "@x/core";
import { fillRecord } from "./fill-record.ts";
import type { Root } from "./mutation.ts";

type Entries = [key: unknown, value: unknown][];

/** What takes the place of `value` in the store, given what `held` that place before. */
type Place = (value: unknown, held: unknown) => unknown;

const idOf = (value: unknown): unknown => (isRecord(value) ? value.id : undefined);

function createEmpty(like: object): object {
  if (Array.isArray(like)) return [];
  if (isRecord(like)) return Object.getPrototypeOf(like) ? {} : Object.create(null);
  return kindOf(like) === "Map" ? new Map() : new Set();
}

/** An error that comes back from a text is a new object, but no change. */
const isSameError = (a: unknown, b: unknown): boolean =>
  a instanceof Error && b instanceof Error && String(a) === String(b) && a.stack === b.stack;

/**
 * A new object with only the getters of `value`, and of the objects in it, if there are any. What
 * takes its place is filled into this, as stored data has their values alone.
 */
export function copyGetters(value: unknown): Node | undefined {
  if (!isRecord(value)) return undefined;
  /** Where each object was met. It is also the queue, as rows may form long chains. */
  const places = new Map<Node, [parent: Node, key: string] | undefined>([[value, undefined]]);
  const copies = new Map<Node, Node>();
  const copyOf = (record: Node): Node => copies.get(record) ?? copies.set(record, {}).get(record)!;
  for (const record of places.keys()) {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(record))) {
      const part: unknown = property.value;
      if (property.get) Object.defineProperty(copyOf(record), key, property);
      else if (isRecord(part) && !places.has(part)) places.set(part, [record, key]);
    }
  }
  // `copyOf` adds the parent, so this goes on up to `value`.
  for (const [record, copy] of copies) {
    const place = places.get(record);
    if (place) copyOf(place[0])[place[1]] = copy;
  }
  return copies.get(value);
}

/** Visits each part of `source` with what may stay in its place: for an item, by `id` or by its data. */
function forEachPair(
  source: Node,
  target: Node,
  visit: (value: unknown, held: unknown) => void,
): void {
  if (Array.isArray(source)) {
    const byId = new Map<unknown, unknown>();
    // `forEach` passes over holes, of which there may be millions.
    (target as Node & unknown[]).forEach((item) => byId.set(idOf(item), item));
    source.forEach((item, index) => {
      const id = idOf(item);
      if (id !== undefined) visit(item, byId.get(id));
      else if (isSame(target[index], item)) visit(item, target[index]);
    });
  } else if (isPlain(source)) {
    for (const key of Object.keys(source)) {
      visit(source[key], Object.getOwnPropertyDescriptor(target, key)?.value);
    }
  } else if (kindOf(source) === "Map") {
    for (const [key, value] of (source as Collection).entries())
      visit(value, (target as Collection).get!(key));
  }
}

/**
 * The store's object for each container of `next` that has one. All are found before any is written,
 * or a row that is met first in a new place would be made anew.
 */
function findTargets(next: unknown, state: unknown): Map<Node, Node> {
  const targets = new Map<Node, Node>();
  const taken = new Set<Node>();
  const pending: Node[] = [];
  /** Those whose `id` differs. If no other place has their object, a new one gets the getters. */
  const others: [Node, Node][] = [];
  const pair = (value: Node, held: Node): void => {
    if (targets.has(value) || taken.has(held)) return;
    targets.set(value, held);
    taken.add(held);
    pending.push(value);
  };
  const visit = (value: unknown, held: unknown): void => {
    if (!isContainer(value) || !isContainer(held) || kindOf(held) !== kindOf(value)) return;
    if (held === state || idOf(held) === idOf(value)) pair(value, held);
    else others.push([value, held]);
  };
  visit(next, state);
  while (pending.length) {
    for (const source of pending) forEachPair(source, targets.get(source)!, visit);
    pending.length = 0;
    for (const [value, held] of others.splice(0)) {
      const getters = !targets.has(value) && copyGetters(held);
      if (getters) pair(value, getters);
    }
  }
  return targets;
}

function fillArray(target: unknown[], source: unknown[], place: Place): void {
  const before = target.slice();
  before.forEach((_, index) => index < source.length && !(index in source) && delete target[index]);
  source.forEach((item, index) => (target[index] = place(item, before[index])));
  target.length = source.length;
}

function fillCollection(target: Map<unknown, unknown> | Set<unknown>, entries: Entries): void {
  const wanted = new Set(entries.map(([key]) => key));
  for (const key of [...target.keys()]) if (!wanted.has(key)) target.delete(key);
  const isInOrder = [...target.keys()].every((key, index) => Object.is(key, entries[index]![0]));
  if (!isInOrder) target.clear();
  for (const [key, value] of entries) {
    if (target instanceof Map) target.set(key, value);
    else target.add(key);
  }
}

/**
 * Makes the state, or those `keys` of it, equal to the plain data `next`, shared objects included.
 * The store's objects are changed in place where they can be, so they keep their identity and their
 * getters, and only the readers of what differs rerun.
 */
export function loadState(root: Root, next: unknown, keys?: readonly string[]): void {
  const { state } = root;
  if (isContainer(state) && kindOf(state) !== kindOf(next)) {
    throw new TypeError(
      `it holds ${kindOf(next)} where the state is ${kindOf(state)}, and a load cannot change the kind of the state`,
    );
  }
  /** The draft or new container for each container of `next`. It is also the queue to fill. */
  const targets = new Map<Node, Node>();
  const kept = findTargets(next, state);

  const place: Place = (value, held) => {
    if (!isContainer(value)) return isSame(held, value) || isSameError(held, value) ? held : value;
    if (!targets.has(value)) targets.set(value, kept.get(value) ?? (createEmpty(value) as Node));
    return targets.get(value);
  };

  const placed = place(next, state);
  const collections: [Map<unknown, unknown>, Entries][] = [];
  for (const [source, target] of targets) {
    if (Array.isArray(source)) fillArray(target as Node & unknown[], source, place);
    else if (isPlain(source)) {
      const valueFor = (key: string): unknown => place(source[key], target[key]);
      fillRecord(target, source, valueFor, source === next ? keys : undefined);
    } else {
      const collection = target as unknown as Map<unknown, unknown>;
      const entries = [...(source as Map<unknown, unknown>).entries()];
      collections.push([
        collection,
        entries.map(([key, value]) => [key, collection.get && place(value, collection.get(key))]),
      ]);
    }
  }
  // Last, because a key may be an object that stands elsewhere as a value.
  for (const [collection, entries] of collections) {
    fillCollection(
      collection,
      entries.map(([key, value]) => [targets.get(key as Node) ?? key, value]),
    );
  }
  root.state = placed;
}
