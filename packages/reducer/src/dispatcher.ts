import type { LooseDispatcher } from "./dispatcher.types.ts";
import { ReducerError } from "./reducer-error.ts";

export function refuse(type: string, reason: string): never {
  throw new ReducerError(`Action "${String(type)}" not ${reason}`);
}

/** Adds `subset` and `prefix`. Each wraps the dispatcher before it, so a chain can only narrow. */
export function createDispatcher(
  send: (type: string, payload?: unknown) => unknown,
): LooseDispatcher {
  return Object.assign(send, {
    subset: ([...names]: readonly string[]) =>
      createDispatcher((type, payload) =>
        names.some((name) => `${String(type)}.`.startsWith(`${name}.`))
          ? send(type, payload)
          : refuse(type, "allowed from this dispatcher"),
      ),
    prefix: (group: string) =>
      createDispatcher((type, payload) => send(`${group}.${type}`, payload)),
  });
}
