import type { Backing } from "../../src/values/backing.types.ts";
import { MARK } from "../../src/values/kinds.ts";
import type { Accessors, Node } from "../../src/values/kinds.ts";

/** What we know of a node. Other packages, of other releases too, read these fields. */
export interface NodeInfo {
  backing: Backing;
  /** The latest values, where the backing keeps them. Objects in it are nodes. */
  latest: Node | undefined;
  /** Whether `latest` is still the copy that Solid was given, which must not change. */
  isSeed: boolean;
  accessors: Accessors | undefined;
}

interface Registry {
  nodes: WeakMap<object, NodeInfo>;
  foreignBacking?: Backing;
  /** The Maps and Sets that Solid's `deep` has come upon. */
  deeplyRead?: WeakSet<object>;
  /** The innermost backing whose setter is running. */
  open?: { wrap(value: Node): Node } | undefined;
}

const REGISTRY = /* @__PURE__ */ Symbol.for("@x.registry");
let registry: Registry | undefined;

/**
 * Shared by all packages. A node cannot carry its mark as on Solid 1, because a store that derives
 * from it would list that hidden key as data.
 */
export const getRegistry = (): Registry =>
  (registry ??= (globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= createRegistry());

function createRegistry(): Registry {
  const nodes = new WeakMap<object, NodeInfo>();
  // Release 0.1 asks each object for its mark. With no answer it would take our nodes for a plain
  // Solid store's, and write to them. A prototype is the one place where the key is never listed.
  Reflect.defineProperty(Object.prototype, MARK, {
    configurable: true,
    get(this: object) {
      return nodes.get(this)?.backing;
    },
  });
  return { nodes };
}

export const infoOf = (node: object): NodeInfo | undefined => getRegistry().nodes.get(node);
