import type { Node, PathStore, Step } from "@x/core";
import { createCalls } from "./calls.ts";
import type { Call } from "./calls.ts";

/** How many writers a store keeps for reuse before it forgets them all. */
const MAX_CACHED = 2000;

/** The writer for a store's root. A writer holds a path and no data, so it never goes stale. */
export function createRootWriter(state: Node, store: PathStore): unknown {
  const createCall = createCalls(state, store, createWriter);
  let cached = 0;
  let generation = 0;

  function createWriter(steps: readonly Step[], call: Call = createCall(steps)): Call {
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
