import { isContainer, isPlain, isRecord, isSame, kindOf } from "@x/core";
import type { Node } from "@x/core";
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

/** An item stays if it has the same `id`, or the same data at the same index. */
function fillArray(target: unknown[], source: unknown[], place: Place): void {
  // `slice` and `forEach` pass over holes, of which there may be millions.
  const before = target.slice();
  const byId = new Map<unknown, unknown>();
  before.forEach((item, index) => {
    byId.set(idOf(item), item);
    if (index < source.length && !(index in source)) delete target[index];
  });
  source.forEach((item, index) => {
    const id = idOf(item);
    if (id !== undefined) target[index] = place(item, byId.get(id));
    else target[index] = place(item, isSame(before[index], item) ? before[index] : undefined);
  });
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
  const taken = new Set<unknown>();

  const place: Place = (value, held) => {
    if (!isContainer(value)) return isSame(held, value) || isSameError(held, value) ? held : value;
    if (!targets.has(value)) {
      const isAlike =
        isContainer(held) &&
        kindOf(held) === kindOf(value) &&
        (held === state || idOf(held) === idOf(value));
      targets.set(value, isAlike && !taken.has(held) ? held : (createEmpty(value) as Node));
      taken.add(targets.get(value));
    }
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
