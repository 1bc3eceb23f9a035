import {
  assign,
  createOverwriteTest,
  EVERY_KEY,
  findSlots,
  isMapOrSet,
  isRecord,
  isServer,
  openSlot,
  PUT,
  refuse,
  replace,
  rootSlot,
  shallowCopy,
  valueAt,
} from "@x/core";
import type { Node, PathStore, Slot, Step } from "@x/core";
import { deleteSlots } from "./delete.ts";
import { callMethod, hasMethod, METHODS } from "./methods.ts";

export type Call = (...args: unknown[]) => unknown;

/** Makes the call for the property `name` of the writer for `steps`, or with no name, its own. */
export type CreateCall = (steps: readonly Step[], name?: string) => Call;

export function createCalls(
  state: Node,
  store: PathStore,
  createWriter: (steps: readonly Step[]) => unknown,
): CreateCall {
  const root = rootSlot(state);
  const wouldOverwrite = isServer ? createOverwriteTest(store, state) : undefined;
  // A value from this store replaces: merging it would overwrite whatever row was there before.
  const merges = (previous: unknown, value: Node): boolean =>
    !wouldOverwrite?.(previous, value) && isRecord(previous) && !store.nodeOf(store.asData(value));

  /** The value at `slot`. A native Map or Set, as a wrapped store holds, is first made reactive. */
  function open(slot: Slot): unknown {
    const value = valueAt(slot);
    if (!isMapOrSet(value) || PUT in value) return value;
    const reactive = store.copyIn(shallowCopy(value));
    replace(store, slot, reactive);
    return reactive;
  }

  function openCollection(slot: Slot, step: Step): unknown {
    const value = valueAt(slot);
    if (value instanceof Set) refuse(slot, "is a Set. Use add, delete or clear");
    if (value instanceof Map && typeof step === "string")
      refuse(slot, "is a Map. Use set, delete, clear or $in");
    return open(slot);
  }

  const find = (steps: readonly Step[]): Slot[] => findSlots(store, root, steps, openCollection);

  function write(steps: readonly Step[], args: unknown[]): void {
    for (const slot of find(steps)) {
      if (!args.length) refuse(slot, "needs a value or an updater. To read, use the reader");
      assign(store, slot, args[0], merges);
    }
  }

  function select(steps: readonly Step[], name: string, args: unknown[]): unknown {
    const step = name === "$all" ? EVERY_KEY : args.shift();
    if (Object(step) !== step)
      throw new TypeError(`${name} takes keys, a filter or a range first.`);
    const selection = [...steps, (Array.isArray(step) ? [...step] : step) as Step];
    return args.length ? store.update(() => write(selection, args)) : createWriter(selection);
  }

  return (steps, name) => {
    const inUpdate =
      (call: (args: unknown[]) => unknown): Call =>
      (...args) =>
        store.update(() => call(args));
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
        return inUpdate(([value]) => find(steps).forEach((slot) => replace(store, slot, value)));
      case "$delete":
        return inUpdate(() => deleteSlots(store, find(steps)));
    }
    const path = [...steps, name];
    if (!METHODS.test(name)) return inUpdate((args) => write(path, args));
    const isSelection = steps.some((step) => typeof step !== "string");
    // Only the state can tell whether `push` is a method or a data key.
    if (!isSelection) {
      return inUpdate((args) => {
        const slot = find(steps)[0]!;
        const node = open(slot);
        return hasMethod(node, name)
          ? callMethod(store, openSlot(slot, node), name, args)
          : write(path, args);
      });
    }
    return inUpdate((args) => {
      const slots = find(steps);
      const nodes = slots.map(open);
      if (!nodes.every((node) => hasMethod(node, name))) return write(path, args);
      return slots.map((slot, index) =>
        callMethod(store, openSlot(slot, nodes[index] as Node), name, args),
      );
    });
  };
}
