import { hasProxy, isSeed, toNode } from "#solid";
import type { Node } from "#solid";
import { MARK } from "./node.ts";

/** A store, as `copy` sees it. */
export interface Home {
  /** What its nodes hold under `MARK`. */
  mark: unknown;
  /** The node for `value` if it is part of this store already, and so keeps its identity. */
  own(value: Node): Node | undefined;
  /** What to copy in place of `value`, where that is a draft. */
  unwrap?(value: Node): Node;
  /** An empty Map or Set, like `source`. By default a native one, which is not reactive. */
  createCollection?(source: object): object;
}

/**
 * A store is `shared` when Solid's own functions write to it too. What they add has no mark, so
 * there any store proxy without a mark counts as the store's own.
 */
export function createHome(shared: boolean, mark: unknown = Symbol()): Home {
  return {
    mark,
    own: (value) =>
      (value[MARK] ? value[MARK] === mark && !isSeed(value) : shared && hasProxy(value))
        ? toNode(value)
        : undefined,
  };
}

/** The home of a store made elsewhere. All wrappers of plain Solid stores agree on one mark. */
export const findHome = (store: Node): Home => createHome(true, toNode(store)[MARK] ?? true);
