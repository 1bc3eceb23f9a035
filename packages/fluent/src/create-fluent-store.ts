import { createState, PathStore, withCollections } from "@x/core";
import type { StoreOptions } from "@x/core";
import { createRootWriter } from "./writer.ts";
import type { FluentStore } from "./writer.types.ts";

/**
 * A Solid store with a copy of `initial`, and a writer for it: spell the path, then call it.
 * The root may be an object, an array, a Map or a Set.
 *
 * @example
 * const [read, write] = createFluentStore({ user: { age: 1 }, rows: [1, 2] });
 * write.user.age((age) => age + 1);
 * write.rows.push(3);
 */
export function createFluentStore<T extends object>(
  initial: T,
  options?: StoreOptions,
): FluentStore<T> {
  const store = withCollections(new PathStore(false));
  const state = createState(initial, store, options);
  return [state, createRootWriter(state, store)] as FluentStore<T>;
}
