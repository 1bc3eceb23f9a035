import {
  childSlot,
  copy,
  isCollection,
  isMapOrSet,
  nodeAt,
  spell,
  valueAt,
  writeKey,
} from "@x/core";
import type { Home, Key, Node, Slot, Update } from "@x/core";

/** What all the writers of one store share. */
export interface Target {
  root: Slot;
  home: Home;
  update: Update;
}

/** An operator's part of a path: it picks keys of the node at `slot`. */
export type Selector = (node: Node, slot: Slot) => Iterable<Key>;

export type Step = string | Selector;

export function refuse(slot: Slot, problem: string): never {
  throw new TypeError(`${spell(slot)} ${problem}.`);
}

/** The value at `slot`. A native Map or Set, as a wrapped store holds, is first made reactive. */
export function open({ home }: Target, slot: Slot): unknown {
  const value = valueAt(slot);
  if (!isMapOrSet(value) || isCollection(value)) return value;
  writeKey(slot.node, slot.key, copy(Reflect.construct(value.constructor, [value]), home));
  return valueAt(slot);
}

function slotOf(parent: Slot, node: Node, key: Key): Slot {
  if (!Array.isArray(node) || key === "length") return childSlot(parent, node, key);
  const index = Number(key);
  if (index !== index >>> 0) refuse(parent, `is an array, and "${String(key)}" is no index`);
  return childSlot(parent, node, index);
}

/** Every slot that a path names now. All are found before any is written. */
export function resolve(target: Target, steps: readonly Step[]): Slot[] {
  let slots = [target.root];
  for (const step of steps) {
    const children = [];
    for (const slot of slots) {
      open(target, slot);
      const node = nodeAt(slot, steps);
      if (node instanceof Set) refuse(slot, "is a Set. Use add, delete or clear");
      if (typeof step === "string") children.push(slotOf(slot, node, step));
      else for (const key of step(node, slot)) children.push(slotOf(slot, node, key));
    }
    slots = children;
  }
  return slots;
}
