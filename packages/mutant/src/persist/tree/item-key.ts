import type { ItemKey } from "./delta.types.ts";
import { idOf, isBranch } from "./tree.ts";
import type { Tree } from "./tree.ts";

const BY_CONTENT = "=";

/** A tree never changes, so each is hashed once. */
const contentKeys = /* @__PURE__ */ new WeakMap<object, string>();

/** What finds an item in a list: its `id`, or else a hash of its content. */
export function keyOf(item: Tree): ItemKey {
  const id = idOf(item);
  if (id !== undefined) return typeof id === "number" ? id : `#${id}`;
  if (!isBranch(item)) return contentKeyOf(item);
  let key = contentKeys.get(item);
  if (key === undefined) contentKeys.set(item, (key = contentKeyOf(item)));
  return key;
}

export const isContentKey = (key: ItemKey): boolean =>
  typeof key === "string" && key[0] === BY_CONTENT;

/** Adds `index` to those that `key` has. */
export function addIndex<Key>(indexes: Map<Key, number[]>, key: Key, index: number): void {
  const others = indexes.get(key);
  if (others) others.push(index);
  else indexes.set(key, [index]);
}

const contentKeyOf = (item: Tree): string => BY_CONTENT + hash(JSON.stringify(item));

/** FNV-1a, of 32 bits. A diff still compares the items that it pairs, so a collision can mislead only a merge. */
export function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  }
  return (value >>> 0).toString(36);
}
