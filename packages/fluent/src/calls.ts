import {
  assign,
  copy,
  EVERY_KEY,
  isCollection,
  isMapOrSet,
  isObject,
  isPlain,
  isRecord,
  refuse,
  replace,
  resolve,
} from "@x/core";
import { rootSlot, valueAt, writeKey } from "@x/core";
import type { Home, Node, Slot, Step, Update } from "@x/core";
import { deleteSlots } from "./delete.ts";
import { callMethod, hasMethod, METHODS } from "./methods.ts";

export type Call = (...args: unknown[]) => unknown;

/** Makes the call for the property `name` of the writer for `steps`, or with no name, its own. */
export type CreateCall = (steps: readonly Step[], name?: string) => Call;

export function createCalls(
  store: Node,
  home: Home,
  update: Update,
  createWriter: (steps: readonly Step[]) => unknown,
): CreateCall {
  const root = rootSlot(store);
  // A value from this store replaces: merging it would overwrite whatever row was there before.
  const merges = (previous: unknown, value: Node): boolean =>
    isRecord(previous) && !home.own(value);

  /** The value at `slot`. A native Map or Set, as a wrapped store holds, is first made reactive. */
  function open(slot: Slot): unknown {
    const value = valueAt(slot);
    if (!isObject(value) || isCollection(value) || !isMapOrSet(value)) return value;
    writeKey(
      slot.node,
      slot.key,
      copy(new (value.constructor as new (from: Node) => Node)(value), home),
    );
    return valueAt(slot);
  }

  function openParent(slot: Slot, step: Step): unknown {
    const value = valueAt(slot);
    if (isPlain(value)) return value;
    if (value instanceof Set) refuse(slot, "is a Set. Use add, delete or clear");
    if (value instanceof Map && typeof step === "string")
      refuse(slot, "is a Map. Use set, delete, clear or $in");
    return open(slot);
  }

  const find = (steps: readonly Step[]): Slot[] => resolve(root, steps, openParent);

  function write(steps: readonly Step[], args: unknown[]): void {
    for (const slot of find(steps)) {
      if (!args.length) refuse(slot, "needs a value or an updater. To read, use the reader");
      assign(home, slot, args[0], merges);
    }
  }

  function select(steps: readonly Step[], name: string, args: unknown[]): unknown {
    const step = name === "$all" ? EVERY_KEY : args.shift();
    if (Object(step) !== step)
      throw new TypeError(`${name} takes keys, a filter or a range first.`);
    const selection = [...steps, (Array.isArray(step) ? [...step] : step) as Step];
    return args.length ? update(() => write(selection, args)) : createWriter(selection);
  }

  return (steps, name) => {
    const inUpdate =
      (call: (args: unknown[]) => unknown): Call =>
      (...args) =>
        update(() => call(args));
    switch (name) {
      case undefined:
        return inUpdate((args) => write(steps, args));
      case "$in":
      case "$all":
      case "$filter":
      case "$range":
        return (...args) => select(steps, name, args);
      case "$batch":
        return inUpdate(([body]) => (body as Call)(createWriter(steps)));
      case "$replace":
        return inUpdate(([value]) => find(steps).forEach((slot) => replace(home, slot, value)));
      case "$delete":
        return inUpdate(() => deleteSlots(find(steps)));
    }
    const path = [...steps, name];
    if (!METHODS.test(name)) return inUpdate((args) => write(path, args));
    const isSelection = steps.some((step) => typeof step !== "string");
    // Only the state can tell whether `push` is a method or a data key.
    const isMethodOf = (node: unknown): node is Node => hasMethod(node, name);
    return inUpdate((args) => {
      const nodes = find(steps).map(open);
      if (!nodes.every(isMethodOf)) return write(path, args);
      return isSelection
        ? nodes.map((node) => callMethod(home, node, name, args))
        : callMethod(home, nodes[0]!, name, args);
    });
  };
}
