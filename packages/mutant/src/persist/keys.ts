import { isRecord } from "@x/core";
import { toTree } from "./tree/encoder.ts";
import { hasLinks } from "./tree/links.ts";
import { revive } from "./tree/revive.ts";
import { escapeText, isFields } from "./tree/tree.ts";
import type { Fields, Tree } from "./tree/tree.ts";

export type Keys = readonly string[] | undefined;

/** Those keys of a state. It gives `last` again if that has the same parts. */
export function pickKeys(state: unknown, keys: Keys, last?: unknown): unknown {
  if (!keys || !isRecord(state)) return state;
  const present = keys.filter((key) => Object.hasOwn(state, key));
  const isAsLast =
    isRecord(last) &&
    Object.keys(last).length === present.length &&
    present.every((key) => Object.hasOwn(last, key) && Object.is(last[key], state[key]));
  return isAsLast ? last : Object.fromEntries(present.map((key) => [key, state[key]]));
}

/** `state`, with those keys as `picked` has them. */
export function withKeysOf(state: unknown, picked: unknown, keys: Keys): unknown {
  if (!keys || !isRecord(state) || !isRecord(picked)) return picked;
  const others = Object.keys(state).filter((key) => !keys.includes(key));
  return { ...(pickKeys(state, others) as object), ...picked };
}

/** Those keys of a tree. */
export const pickFields = (tree: Tree, keys: Keys): Tree =>
  pickKeys(tree, keys?.map(escapeText)) as Tree;

/** The same tree, with no link between `keys` and the other keys, which a tab keeps but never loads. */
export function separateKeys(tree: Tree, keys: Keys): Tree {
  if (!keys || !isFields(tree)) return tree;
  const hasOthers = Object.keys(tree).length > Object.keys(pickFields(tree, keys)!).length;
  if (!hasOthers || !hasLinks(tree)) return tree;
  const state = revive(tree) as Record<string, unknown>;
  const others = Object.keys(state).filter((key) => !keys.includes(key));
  const [ours, theirs] = [keys, others].map((some) => toTree(pickKeys(state, some)) as Fields);
  return { ...theirs, ...ours };
}
