import { isObject } from "@x/core";

/**
 * A state written as plain JSON, with no object in two places. Comparing, merging and storing all
 * work on trees, so they know two containers and no more. A tree is never changed once it is made.
 */
export type Tree = null | boolean | number | string | Tree[] | Fields;

export interface Fields {
  [key: string]: Tree;
}

/** What JSON cannot say is a string, or an object's one key, that starts with this. */
export const ESCAPE = "$";

/** `undefined`, as a tree. */
export const UNDEFINED = "$-1";

/** The store's own limit, with room for the objects that stand for a Map or a Set. */
const MAX_DEPTH = 2500;

/** Below this depth a delta replaces a changed part whole, as it takes up to three levels for each. */
export const MAX_DIFF_DEPTH = 50;

export const isBranch = (tree: unknown): tree is Tree[] | Fields => isObject(tree);

export const isFields = (tree: unknown): tree is Fields => isObject(tree) && !Array.isArray(tree);

/** Reads own keys alone, so that no stored key leads to a prototype. */
export const fieldOf = (tree: Tree | undefined, key: string): Tree | undefined =>
  isFields(tree) && Object.hasOwn(tree, key) ? tree[key] : undefined;

export const escapeText = (text: string): string => (text[0] === ESCAPE ? ESCAPE + text : text);

export const unescapeText = (text: string): string => (text[0] === ESCAPE ? text.slice(1) : text);

const TAGS = ["$Map", "$Set", "$Sparse", "$Bare"] as const;

/** The key of an object that stands for another kind of container. */
export const tagOf = (fields: Fields): (typeof TAGS)[number] | undefined =>
  TAGS.find((tag) => tag in fields);

/** What tells a row from the others in its list, if anything does. */
export function idOf(item: unknown): string | number | undefined {
  const id = isFields(item) ? item.id : undefined;
  return typeof id === "number" || (typeof id === "string" && id !== UNDEFINED) ? id : undefined;
}

/** Whether one can be seen as an edit of the other: two lists, or two objects with one `id`. */
export function isAlike(a: Tree | undefined, b: Tree | undefined): boolean {
  if (Array.isArray(a)) return Array.isArray(b);
  return isFields(a) && isFields(b) && idOf(a) === idOf(b) && tagOf(a) === tagOf(b);
}

/** Whether two trees hold the same data, in the same order. */
export function isEqual(a: Tree | undefined, b: Tree | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  }
  if (!isFields(a) || !isFields(b)) return false;
  const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
  return (
    keys.length === otherKeys.length &&
    keys.every((key, index) => key === otherKeys[index] && isEqual(a[key], b[key]))
  );
}

/** How many items two lists have in common at their start, and then at their end. */
export function commonEnds<Item>(
  a: readonly Item[],
  b: readonly Item[],
  matches?: (a: Item, b: Item) => boolean,
): [start: number, end: number] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && (a[start] === b[start] || matches?.(a[start]!, b[start]!))) start++;
  let [inA, inB] = [a.length - 1, b.length - 1];
  while (inA >= start && inB >= start && (a[inA] === b[inB] || matches?.(a[inA]!, b[inB]!))) {
    inA--;
    inB--;
  }
  return [start, a.length - 1 - inA];
}

/** Whether `test` accepts a string or a key of `tree`. */
export function hasText(tree: Tree | undefined, test: (text: string) => boolean): boolean {
  if (!isBranch(tree)) return typeof tree === "string" && test(tree);
  if (Array.isArray(tree)) return tree.some((item) => hasText(item, test));
  for (const key in tree) if (test(key) || hasText(tree[key], test)) return true;
  return false;
}

/** Whether `tree` is the very data that it stands for. */
export const isLiteral = (tree: Tree): boolean => !hasText(tree, (text) => text[0] === ESCAPE);

/** Whether a text that holds `tree`, or a change to it, would be refused for its depth. */
export function isTooDeep(tree: Tree, depth = 3 * MAX_DIFF_DEPTH): boolean {
  if (!isBranch(tree)) return false;
  return depth > MAX_DEPTH || Object.values(tree).some((part) => isTooDeep(part, depth + 1));
}

/** Throws unless parsed JSON is safe to walk, and to copy key by key. */
export function checkTree(json: unknown, depth = 0): asserts json is Tree {
  if (!isObject(json)) return;
  if (depth > MAX_DEPTH) throw new RangeError(`it is nested over ${MAX_DEPTH} levels deep`);
  if (Array.isArray(json)) {
    for (const item of json) checkTree(item, depth + 1);
    return;
  }
  for (const key in json) {
    if (key === "__proto__") throw new TypeError('it holds the key "__proto__"');
    checkTree(json[key], depth + 1);
  }
}
