import { idOf } from "./tree.ts";
import type { Tree } from "./tree.ts";

const BY_CONTENT = "=";

/** What finds an item in a list: its `id`, or else a hash of its content. */
export function keyOf(item: Tree): string | number {
  const id = idOf(item);
  if (id === undefined) return BY_CONTENT + hash(JSON.stringify(item));
  return typeof id === "number" ? id : `#${id}`;
}

export const isContentKey = (key: string | number): boolean =>
  typeof key === "string" && key[0] === BY_CONTENT;

/** FNV-1a, of 32 bits. Items that are paired by it are still compared, so a collision loses nothing. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  }
  return (value >>> 0).toString(36);
}
