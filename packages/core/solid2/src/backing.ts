import { createStore, getOwner, untrack } from "solid-js";
import type { StoreSetter } from "solid-js";
import { isDev } from "../../src/is-dev.ts";
import type { Backing, Watcher } from "../../src/values/backing.types.ts";
import { isObject, isPlain } from "../../src/values/kinds.ts";
import type { Key, Node } from "../../src/values/kinds.ts";
import { ownKeys } from "../../src/values/parts.ts";
import { CleanupReads } from "./cleanup-reads.ts";
import { accessorsOfCopies, hasProxy, keepOpaque } from "./nodes.ts";
import { isDryRun, isServer, runWrites } from "./reactivity.ts";
import { getRegistry } from "./registry.ts";
import type { NodeInfo } from "./registry.ts";

/** A node's latest values, in an object that may be changed. Solid's own copy never is. */
export function toWritable(info: NodeInfo): Node {
  const seed = info.latest!;
  if (!info.isSeed) return seed;
  info.isSeed = false;
  return (info.latest = (
    Array.isArray(seed)
      ? seed.slice()
      : info.accessors || !Object.getPrototypeOf(seed)
        ? Object.create(Object.getPrototypeOf(seed), Object.getOwnPropertyDescriptors(seed))
        : { ...seed }
  ) as Node);
}

export class Solid2Backing implements Backing {
  readonly watchers = new Set<Watcher>();
  #store: [{ readonly incoming: Node }, StoreSetter<object>] | undefined;
  #incoming: Node | undefined;
  /** Whether the store's setter is running, so that its proxies show the latest values. */
  isOpen = false;
  #cleanupReads: CleanupReads | undefined;

  constructor(
    public seesEveryWrite: boolean,
    /** Whether we hold the latest values ourselves, and never read them back from Solid. */
    readonly keepsLatest: boolean,
  ) {
    keepOpaque(this);
  }

  /** The Solid store. A setter opens what was first read from its store, so all nodes come in here. */
  #getStore(): [{ readonly incoming: Node }, StoreSetter<object>] {
    const getIncoming = (): Node => this.#incoming!;
    return (this.#store ??= runWrites(() =>
      createStore({
        get incoming() {
          return getIncoming();
        },
      }),
    ) as never);
  }

  /** The proxy for `value`, read from this store. */
  wrap(value: Node): Node {
    if (isServer) return value;
    this.#incoming = value;
    const proxy = this.#getStore()[0].incoming;
    this.#incoming = undefined;
    return proxy;
  }

  adopt(copy: Node): Node {
    if (!isPlain(copy)) return copy;
    const { nodes } = getRegistry();
    const queue: [seed: Node, node: Node, info: NodeInfo][] = [];
    const register = (seed: Node, node: Node): Node => {
      if (nodes.has(node)) return node;
      const latest = this.keepsLatest ? seed : undefined;
      const info = { backing: this, latest, isSeed: true, accessors: accessorsOfCopies.get(seed) };
      nodes.set(node, info);
      queue.push([seed, node, info]);
      return node;
    };
    const root = register(copy, this.wrap(copy));
    for (const [seed, node, info] of queue) {
      const adoptPart = (part: unknown, key: Key): void => {
        if (!isObject(part) || nodes.has(part) || !isPlain(part) || hasProxy(part)) return;
        const child = register(part, node[key] as Node);
        if (info.latest) toWritable(info)[key] = child;
      };
      if (Array.isArray(seed)) seed.forEach(adoptPart);
      else
        for (const key of ownKeys(seed)) if (!info.accessors?.has(key)) adoptPart(seed[key], key);
    }
    return root;
  }

  claim(node: Node): void {
    getRegistry().nodes.set(node, {
      backing: this,
      latest: undefined,
      isSeed: true,
      accessors: undefined,
    });
  }

  update<T>(body: () => T): T {
    if (isDryRun()) return undefined as T;
    if (isServer) return untrack(body);
    if (isDev && !this.keepsLatest && !this.isOpen)
      (this.#cleanupReads ??= new CleanupReads()).noteWrite();
    return this.#open(body);
  }

  #open<T>(body: () => T): T {
    if (this.isOpen && !getOwner()) return body();
    const registry = getRegistry();
    const wasOpen = this.isOpen;
    const outer = registry.open;
    const setStore = (this.#store ?? this.#getStore())[1];
    let result: T;
    this.isOpen = true;
    registry.open = this;
    try {
      runWrites(() => setStore(() => void (result = body())));
    } finally {
      this.isOpen = wasOpen;
      registry.open = outer;
    }
    return result!;
  }

  readLatest<T>(body: () => T): T {
    if (isServer || this.keepsLatest || this.isOpen) return untrack(body);
    if (!isDev || getOwner()) return this.#open(body);
    return (this.#cleanupReads ??= new CleanupReads()).read(
      body,
      (read) => this.#open(read),
      this.seesEveryWrite,
    );
  }
}

/** With `isSoleWriter`, no code but ours ever writes to the store. */
export const createBacking = (isSoleWriter = false): Backing =>
  new Solid2Backing(true, isSoleWriter && !isServer);

/** The backing for all stores that were made elsewhere. It holds the objects in their Maps. */
export const getForeignBacking = (): Backing =>
  (getRegistry().foreignBacking ??= new Solid2Backing(false, false));
