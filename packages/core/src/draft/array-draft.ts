import type { Key } from "../values/kinds.ts";
import type { Draft } from "./draft.ts";

type Callback = (...args: unknown[]) => number;

export const lengthOf = (draft: Draft): number => draft.peek("length") as number;

export function writeToArray(draft: Draft, key: Key, value: unknown): void {
  const length = lengthOf(draft);
  if (key === "length" && value === (value as number) >>> 0) {
    for (let index = length; index-- > (value as number);) draft.remove(index);
  } else if (typeof key !== "number") {
    throw new RangeError(
      `Cannot set "${String(key)}" of an array. Use an index or a valid length.`,
    );
  } else if (key >= length) draft.write("length", key + 1);
  draft.write(key, value);
}

/** A `splice` for any number of items, which keeps their holes. */
export function spliceDraft(draft: Draft, index: number, count: number, added: unknown[]): void {
  const length = lengthOf(draft);
  if (count === added.length || index + count === length) {
    for (let offset = 0; offset < count; offset++) draft.remove(index + offset);
    added.forEach((item, offset) => draft.write(index + offset, item));
    draft.write("length", length + added.length - count);
  } else {
    draft.scope.onWrite(draft);
    const items = draft.toItems();
    const taken = added.map((item) => draft.scope.take(item));
    draft.items = items.slice(0, index).concat(taken, items.slice(index + count));
  }
}

/** Runs a method that moves many items on the items themselves, and not through the proxy. */
function move(draft: Draft, name: string, args: unknown[]): unknown {
  const { scope } = draft;
  scope.onWrite(draft);
  const items = draft.toItems();
  if (name === "sort") {
    const sorted = items.map((_, index) => draft.read(index)).sort(args[0] as Callback);
    // Holes go last, so there are as many at the end as `forEach` skips.
    sorted.forEach((item, index) => (items[index] = scope.take(item)));
    for (let index = items.length; index-- && !(index in sorted);) delete items[index];
    return draft.proxy;
  }
  const result = (items[name as "splice"] as (...args: unknown[]) => unknown)(
    ...args.map((item) => scope.take(item)),
  );
  const show = (item: unknown): unknown =>
    scope.show(
      scope.isNew(item) && Object.isFrozen(item) ? scope.take(scope.copyToChange(item)) : item,
      draft,
    );
  if (result === items) return draft.proxy;
  return name === "splice" ? (result as unknown[]).map(show) : show(result);
}

/** `find`, `findIndex` and `filter`, without two traps for each index. */
function scan(draft: Draft, name: string, [test, self]: unknown[]): unknown {
  const found = [];
  for (let index = 0, length = lengthOf(draft); index < length; index++) {
    const item = draft.read(index);
    if (name === "filter" && item === undefined && !draft.has(index)) continue;
    if (!(test as Callback).call(self, item, index, draft.proxy)) continue;
    if (name !== "filter") return name === "find" ? item : index;
    found.push(item);
  }
  return name === "filter" ? found : name === "find" ? undefined : -1;
}

/** `indexOf` and its kin, which also find an item that was read from the store. */
function search(draft: Draft, name: string, [item, ...from]: unknown[]): unknown {
  const { scope } = draft;
  const items = draft.toItems();
  const held = draft.isNew ? items.map((other) => scope.take(other)) : items;
  return held[name as "indexOf"](scope.take(item), ...(from as [number]));
}

/** The draft's own version of the array method `name`. All others work through the proxy. */
export function arrayMethod(
  draft: Draft,
  name: Key,
): ((...args: unknown[]) => unknown) | undefined {
  switch (name) {
    case "shift":
    case "unshift":
    case "splice":
    case "sort":
    case "reverse":
    case "fill":
    case "copyWithin":
      return draft.isNew ? undefined : (...args) => move(draft, name, args);
    case "find":
    case "findIndex":
    case "filter":
      return (...args) => scan(draft, name, args);
    case "includes":
    case "indexOf":
    case "lastIndexOf":
      return (...args) => search(draft, name, args);
    default:
      return undefined;
  }
}
