import { toNode } from "#solid";
import type { Node } from "#solid";
import { checkKey, expose, isCollection, isNode, isObject, keysOf, readKey } from "./node.ts";
import type { Key } from "./node.ts";

/** A place in a store: one key of one node. The root's slot alone has no parent. */
export interface Slot {
  node: Node;
  key: Key;
  parent?: Slot;
}

/** Indices of an array. `to` is inclusive. */
export interface Range {
  from?: number;
  to?: number;
  by?: number;
}

/** One step of a path: a key, several keys, a filter, or a range. */
export type Step = Key | readonly Key[] | ((value: unknown, key: Key) => unknown) | Range;

export const EVERY_KEY: Range = {};

export const rootSlot = (store: Node): Slot => ({
  node: [toNode(store)] as unknown as Node,
  key: 0,
});

export const valueAt = (slot: Slot): unknown => readKey(slot.node, slot.key);

/** The keys that lead to `slot`, the last one first, as Solid passes them to an updater. */
export const traversed = (slot: Slot): Key[] =>
  slot.parent ? [slot.key, ...traversed(slot.parent)] : [];

/** Throws for a write to the path `steps` that cannot get past `slot`. */
export function refuse(slot: Slot, problem: string, steps: readonly Step[] = []): never {
  const keys: Step[] = traversed(slot).reverse();
  const spell = (path: Step[]): string =>
    ["state", ...path].map((step) => (Object(step) === step ? "*" : String(step))).join(".");
  throw new TypeError(
    `Cannot write ${spell([...keys, ...steps.slice(keys.length)])}: ${spell(keys)} ${problem}.`,
  );
}

function selectKeys(slot: Slot, node: Node, step: Exclude<Step, Key>): readonly Key[] {
  if (Array.isArray(step)) return step;
  if (typeof step === "function") {
    // A filter sees values as readers do, so that `===` finds a row.
    return [...keysOf(node)].filter((key) => step(expose(readKey(node, key)), key));
  }
  if (step === EVERY_KEY) return [...keysOf(node)];
  if (!Array.isArray(node)) refuse(slot, "is no array. Use keys or a filter");
  const { from = 0, to = Infinity, by = 1 } = step as Range;
  if (!(from >= 0 && by >= 1) || from % 1 || by % 1 || isNaN(to)) {
    throw new RangeError("Bad range. Use integers: from >= 0, by >= 1.");
  }
  const keys = [];
  for (let index = from; index <= to && index < node.length; index += by) keys.push(index);
  return keys;
}

/** The slot for `key` in `node`, which is the value at `parent`. */
function enter(parent: Slot, node: Node, key: Key, steps: readonly Step[]): Slot {
  if (Array.isArray(node) && key !== "length") {
    key = +(key as string);
    if (key !== key >>> 0) refuse(parent, "is an array. Use an index", steps);
  } else if (!isCollection(node)) checkKey(key);
  return { node, key, parent };
}

/** Every slot that a path names. All are found before any is written, so a bad path changes nothing. */
export function resolve(
  slot: Slot,
  steps: readonly Step[],
  open: (slot: Slot, step: Step) => unknown = valueAt,
  depth = 0,
  found: Slot[] = [],
): Slot[] {
  while (depth < steps.length) {
    const step = steps[depth++];
    if (step == null) refuse(slot, "was given no key", steps);
    const node = open(slot, step);
    if (!isNode(node)) {
      refuse(
        slot,
        isObject(node) ? "is opaque. Replace it" : `is ${String(node)}. Set it first`,
        steps,
      );
    }
    if (typeof step === "object" || typeof step === "function") {
      for (const key of selectKeys(slot, node, step))
        resolve(enter(slot, node, key, steps), steps, open, depth, found);
      return found;
    }
    slot = enter(slot, node, step, steps);
  }
  found.push(slot);
  return found;
}
