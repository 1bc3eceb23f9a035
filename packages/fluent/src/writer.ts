import { assign, isRecord, replace, rootSlot } from "@x/core";
import type { Home, Node, Update } from "@x/core";
import { callMethod, hasMethod, isMethodName } from "./methods.ts";
import { deleteSlots, selectors } from "./operators.ts";
import { open, refuse, resolve } from "./path.ts";
import type { Step, Target } from "./path.ts";

/** How many writers a store keeps for reuse before it forgets them all. */
const MAX_CACHED = 2000;

type Call = (...args: unknown[]) => unknown;

/** The writer for a store's root. A writer holds a path and no data, so it never goes stale. */
export function createRootWriter(store: Node, home: Home, update: Update): unknown {
  const target: Target = { root: rootSlot(store), home, update };
  // A value from this store replaces: merging it would overwrite whatever row was there before.
  const merges = (previous: unknown, value: Node): boolean =>
    isRecord(previous) && !home.own(value);
  let cached = 0;
  let generation = 0;

  function write(steps: readonly Step[], args: unknown[]): void {
    for (const slot of resolve(target, steps)) {
      if (!args.length) refuse(slot, "needs a value or an updater. To read, use the reader");
      assign(home, slot, args[0], merges);
    }
  }

  /** What a call to `name` does, on the writer for `steps`. */
  function createCall(steps: readonly Step[], name: string): Call {
    if (name === "$batch") return (body) => update(() => (body as Call)(createWriter(steps)));
    if (name === "$delete") return () => update(() => deleteSlots(resolve(target, steps)));
    if (name === "$replace") {
      return (value) =>
        update(() => resolve(target, steps).forEach((slot) => replace(home, slot, value)));
    }
    if (Object.hasOwn(selectors, name)) {
      const select = selectors[name]!;
      return (...args) => {
        const selection = [...steps, select(args[0] as never)];
        const setter = args.slice(select.length);
        return setter.length ? update(() => write(selection, setter)) : createWriter(selection);
      };
    }
    const path = [...steps, name];
    if (!isMethodName(name)) return (...args) => update(() => write(path, args));
    const isSelection = steps.some((step) => typeof step !== "string");
    // Only the state can tell whether `push` is a method or a data key.
    return (...args) =>
      update(() => {
        const nodes = resolve(target, steps).map((slot) => open(target, slot));
        if (!nodes.every((node) => hasMethod(node, name))) return write(path, args);
        const results = nodes.map((node) => callMethod(home, node, name, args));
        return isSelection ? results : results[0];
      });
  }

  function createWriter(
    steps: readonly Step[],
    call: Call = (...args) => update(() => write(steps, args)),
  ): Call {
    // The hot path: a new proxy for each property would cost more than the write itself.
    let children: Map<string | symbol, Call>;
    let childrenGeneration: number;
    return new Proxy(call, {
      get(_, key) {
        if (childrenGeneration !== generation) {
          childrenGeneration = generation;
          children = new Map();
        }
        let child = children.get(key);
        // `await`, `JSON.stringify` and string conversion call these by themselves.
        if (child || typeof key !== "string" || key === "then" || key === "toJSON") return child;
        children.set(key, (child = createWriter([...steps, key], createCall(steps, key))));
        if (++cached % MAX_CACHED === 0) generation++;
        return child;
      },
      set(_, key) {
        throw new TypeError(`A writer is called, not assigned: .${String(key)}(value).`);
      },
    });
  }

  return createWriter([]);
}
