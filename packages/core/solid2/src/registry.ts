import type { StoreSetter } from "solid-js";
import type { Backing } from "../../src/values/backing.types.ts";
import { MARK } from "../../src/values/kinds.ts";
import type { Accessors, Key, Node } from "../../src/values/kinds.ts";
import { createPrivateField } from "../../src/values/private-field.ts";
import type { Table } from "../../src/values/private-field.ts";

// Other packages, of other releases too, read the members of these three.

export interface ProxyBacking extends Backing {
  /** Whether we hold the latest values ourselves, and never read them back from Solid. */
  readonly keepsLatest: boolean;
  /** Whether the store's setter is running, so that its proxies show the latest values. */
  readonly isOpen: boolean;
  /** The state and its own setter, where writes find their way through Solid's proxies. */
  root: { node: Node; set: StoreSetter<object> } | undefined;
  holdsCollections: boolean;
  /** Whether it has had an update. */
  wasWritten: boolean;
  /** The label that all its seeds share, until one needs its own. */
  readonly label: Label;
  /** The proxy for `value`, read from this store. */
  wrap(value: Node): Node;
  /** Whether the store's setter is known to open `proxy` with no `wrap`. */
  opens(proxy: Node): boolean;
}

/** What we know of a seed: an object that we gave Solid, which never changes it. */
export interface Label {
  backing: ProxyBacking;
  /** The latest values, once they differ from the seed's, where the backing keeps them. */
  latest: Node | undefined;
  accessors: Accessors | undefined;
}

interface Registry {
  /**
   * A label is a private field. A hidden key, as on Solid 1, would be listed as data by a store that
   * derives from ours, and a `WeakMap` would take half as much memory again as the rows do.
   */
  labels: Table<Label>;
  /** The seed of each proxy that we have met. */
  seeds: WeakMap<object, Node>;
  /** Each key that is a getter or a setter in some node. */
  accessorKeys: Set<Key>;
  foreignBacking?: ProxyBacking;
  /** The Maps and Sets that Solid's `deep` has come upon. */
  deeplyRead?: WeakSet<object>;
  /** The innermost backing whose setter is running. */
  open?: ProxyBacking | undefined;
  /** Hears which object the getter of `answerMark` is called on. */
  onMarkAsked?: ((value: Node) => void) | undefined;
}

const REGISTRY = /* @__PURE__ */ Symbol.for("@x.registry");
let registry: Registry | undefined;

/** Shared by all packages. */
export const getRegistry = (): Registry =>
  (registry ??= (globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??=
    {
      labels: createPrivateField(),
      seeds: new WeakMap(),
      accessorKeys: new Set(),
    });

export const labelOf = (seed: object): Label | undefined => getRegistry().labels.get(seed);

/**
 * Release 0.1 asks each object for its mark. With no answer it would take our nodes for a plain
 * Solid store's, and write to them. A prototype is the one place where the key is never listed.
 */
export function answerMark(markOf: (value: Node) => unknown): void {
  if (MARK in Object.prototype) return;
  Reflect.defineProperty(Object.prototype, MARK, {
    configurable: true,
    get(this: Node) {
      getRegistry().onMarkAsked?.(this);
      return markOf(this);
    },
  });
}

// Internal: a derived store's view passes the read of an inherited key on to the proxy that it shows.
export function whoAnswersMark(view: Node): Node | undefined {
  let source: Node | undefined;
  getRegistry().onMarkAsked = (value) => (source = value);
  try {
    return view[MARK] ? source : undefined;
  } finally {
    getRegistry().onMarkAsked = undefined;
  }
}
