import type { Node } from "./kinds.ts";

/** Hears that `node` was written, or with `isDeep`, that anything in it may have been. */
export type Watcher = (node: Node, isDeep?: boolean) => void;

/**
 * Solid's side of one store, which each adapter implements. It is also the store's identity: each
 * node answers `MARK` with it. Other packages, of other releases too, call these members, so none
 * may go or change its meaning.
 */
export interface Backing {
  readonly watchers: Set<Watcher>;
  /** False for a store made elsewhere, and once ours holds a part of one. */
  seesEveryWrite: boolean;
  /** Makes a fresh copy, with all in it, a part of the store, and returns its node. */
  adopt(copy: Node): Node;
  /** Makes a node that Solid's own `produce` or `reconcile` put in a part of the store. */
  claim(node: Node): void;
  /** Runs `body` untracked and as one update. It may write, and its reads see its writes. */
  update<T>(body: () => T): T;
  /** Runs `body` untracked, where the adapter's `readStored` gives the latest values. */
  readLatest<T>(body: () => T): T;
}

/** The writes to a Map or a Set that some readers must not see yet, as a transition holds them. */
export interface HeldWrites {
  /** Called before `key` is written, with the value that it has, if any. */
  record(key: unknown, before: [value?: unknown], getOrder?: () => unknown[]): void;
  /**
   * The entries as the running computation must see them, if that is not as `now` gives them. With
   * `only`, no other key matters.
   */
  rewind(
    now: () => Iterable<[unknown, unknown]>,
    only?: [key: unknown],
  ): Map<unknown, unknown> | undefined;
}
