import { entryToNode, expose, isRecordNode, partToNode, prepareWrite, toNode } from "#solid";
import { checkKey, isNode, isObject, isRecord } from "../values/kinds.ts";
import type { Collection, Key, Node, NodePlace } from "../values/kinds.ts";
import { readOwn } from "../values/parts.ts";

/** One key of one node, and the way to it. Once a path goes on through it, it is a `NodePlace` too. */
export interface Slot {
  /** The root's slot alone has none. */
  parent: OpenSlot | undefined;
  key: Key;
  node: Node | undefined;
  isCollection: boolean;
  isArray: boolean;
}

export type OpenSlot = Slot & NodePlace & { node: Node };

/** Indices of an array. `to` is inclusive. */
export interface Range {
  from?: number;
  to?: number;
  by?: number;
}

/** One step of a path: a key, several keys, a filter, or a range. */
export type Step = Key | readonly Key[] | ((value: unknown, key: Key) => unknown) | Range;

export const EVERY_KEY: Range = {};

const createSlot = (parent: OpenSlot | undefined, key: Key): Slot => ({
  parent,
  key,
  node: undefined,
  isCollection: false,
  isArray: false,
});

/** The slot that all paths start from. It is kept, so it is readied for writes once. */
export function rootSlot(state: Node): Slot {
  const root = openSlot(createSlot(undefined, 0), toNode(state));
  prepareWrite(root);
  return root;
}

/** `slot`, as the place of `node`, which is its value. */
export function openSlot(slot: Slot, node: Node): OpenSlot {
  // A write seldom comes by the same row again, so its answer is not worth keeping.
  const hasKeys = slot.parent?.isArray ? isRecord(node) : isRecordNode(node);
  slot.node = node;
  slot.isArray = !hasKeys && Array.isArray(node);
  slot.isCollection = !hasKeys && !slot.isArray;
  return slot as OpenSlot;
}

export const readKey = ({ node, isCollection }: NodePlace, key: Key): unknown =>
  isCollection ? entryToNode((node as Collection).get?.(key)) : partToNode(readOwn(node, key));

export const hasKey = ({ node, isCollection }: NodePlace, key: Key): boolean =>
  isCollection ? (node as Collection).has(key) : Object.hasOwn(node, key);

export const keysOf = ({ node, isCollection }: NodePlace): Key[] =>
  isCollection || Array.isArray(node) ? [...(node as Collection).keys()] : Object.keys(node);

export const valueAt = (slot: Slot): unknown =>
  slot.parent ? readKey(slot.parent, slot.key) : slot.node;

/** The keys that lead to `slot`, the last one first, as Solid passes them to an updater. */
export function traversed(slot: Slot): Key[] {
  const keys = [];
  for (let at = slot; at.parent; at = at.parent) keys.push(at.key);
  return keys;
}

/** Throws for a write to the path `steps` that cannot get past `slot`. */
export function refuse(slot: Slot, problem: string, steps: readonly Step[] = []): never {
  const keys: Step[] = traversed(slot).reverse();
  const spell = (path: Step[]): string =>
    ["state", ...path].map((step) => (Object(step) === step ? "*" : String(step))).join(".");
  throw new TypeError(
    `Cannot write ${spell([...keys, ...steps.slice(keys.length)])}: ${spell(keys)} ${problem}.`,
  );
}

function selectKeys(slot: OpenSlot, step: Exclude<Step, Key>): readonly Key[] {
  if (Array.isArray(step)) return step;
  if (typeof step === "function") {
    // A filter sees values as readers do, so that `===` finds a row.
    return keysOf(slot).filter((key) => step(expose(readKey(slot, key)), key));
  }
  const { node } = slot;
  if (!Array.isArray(node)) {
    return step === EVERY_KEY ? keysOf(slot) : refuse(slot, "is no array. Use keys or a filter");
  }
  const { from = 0, to = Infinity, by = 1 } = step as Range;
  if (!(from >= 0 && by >= 1) || from % 1 || by % 1 || isNaN(to)) {
    throw new RangeError(
      `Bad range, from ${from} to ${to} by ${by}. Use whole numbers, with "from" 0 or more and "by" 1 or more.`,
    );
  }
  const keys = [];
  for (let index = from, last = Math.min(to, node.length - 1); index <= last; index += by)
    keys.push(index);
  return keys;
}

/** The slot for `key` in the node at `parent`. */
function enter(parent: OpenSlot, key: Key, steps: readonly Step[]): Slot {
  if (parent.isArray && key !== "length") {
    key = +(key as string);
    if (key !== key >>> 0) refuse(parent, "is an array. Use an index", steps);
  } else if (!parent.isCollection) checkKey(key);
  return createSlot(parent, key);
}

/** Gives the node where a path meets a value that is not plain. */
export type OpenOther = (slot: Slot, step: Step) => unknown;

/** Every slot that a path names. All are found before any is written, so a bad path changes nothing. */
export function resolve(
  slot: Slot,
  steps: readonly Step[],
  openOther?: OpenOther,
  depth = 0,
  found: Slot[] = [],
): Slot[] {
  while (depth < steps.length) {
    const step = steps[depth++];
    if (step == null) refuse(slot, "was given no key", steps);
    const parent = slot.parent ? openSlot(slot, valueAt(slot) as Node) : (slot as OpenSlot);
    if (parent.isCollection) {
      const node = openOther?.(slot, step) ?? parent.node;
      if (isNode(node)) parent.node = node;
      else if (isObject(node)) refuse(slot, "is opaque. Replace it", steps);
      else refuse(slot, `is ${String(node)}. Set it first`, steps);
    }
    if (typeof step === "object" || typeof step === "function") {
      for (const key of selectKeys(parent, step))
        resolve(enter(parent, key, steps), steps, openOther, depth, found);
      return found;
    }
    slot = enter(parent, step, steps);
  }
  found.push(slot);
  return found;
}
