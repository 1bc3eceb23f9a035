import { createStore, DEV, getObserver, getOwner, untrack } from "solid-js";
import type { StoreSetter } from "solid-js";
import { isDev } from "../../src/is-dev.ts";
import type { Backing, Watcher } from "../../src/values/backing.types.ts";
import { isObject, isPlain, MARK } from "../../src/values/kinds.ts";
import type { Accessors, Node } from "../../src/values/kinds.ts";
import { CleanupReads } from "./cleanup-reads.ts";
import { keepOpaque, labelOfNode } from "./nodes.ts";
import { isDryRun, isServer, runWrites } from "./reactivity.ts";
import { hasRoot } from "./record-key.ts";
import { answerMark, getRegistry } from "./registry.ts";
import type { Label, ProxyBacking } from "./registry.ts";
import { addSeed } from "./seeds.ts";
import { warnOfStrayWrites } from "./stray-writes.ts";

class Solid2Backing implements ProxyBacking {
  readonly watchers = new Set<Watcher>();
  readonly label: Label = { backing: this, latest: undefined, accessors: undefined };
  root: ProxyBacking["root"];
  holdsCollections = false;
  wasWritten = false;
  /** The setter that is running: the store's, or the root's own. */
  #running: StoreSetter<object> | undefined;
  #store: [{ readonly incoming: Node }, StoreSetter<object>] | undefined;
  #incoming: Node | undefined;
  #cleanupReads: CleanupReads | undefined;

  constructor(
    public seesEveryWrite: boolean,
    readonly keepsLatest: boolean,
  ) {
    keepOpaque(this);
    answerMark((value) => labelOfNode(value)?.backing);
  }

  get isOpen(): boolean {
    return !!this.#running;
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

  wrap(value: Node): Node {
    if (isServer) return value;
    // Solid's dev build also warns of some reads that have no observer.
    return DEV || getObserver() ? untrack(() => this.#read(value)) : this.#read(value);
  }

  #read(value: Node): Node {
    this.#incoming = value;
    const proxy = (this.#store ?? this.#getStore())[0].incoming;
    this.#incoming = undefined;
    return proxy;
  }

  opens(proxy: Node): boolean {
    return !!hasRoot(proxy, this.#getStore()[0]);
  }

  adopt(copy: Node): Node {
    return this.keepsLatest || !isPlain(copy) ? copy : this.wrap(copy);
  }

  claim(node: Node): void {
    const { labels, seeds } = getRegistry();
    // What is behind the proxy is not our copy, so an empty object bears the label.
    const seed = isServer ? node : {};
    labels.set(seed, this.label);
    seeds.set(node, seed);
  }

  update<T>(body: () => T): T {
    if (isDryRun()) return undefined as T;
    if (isServer) return untrack(body);
    this.wasWritten = true;
    if (isDev && !this.keepsLatest && !this.isOpen)
      (this.#cleanupReads ??= new CleanupReads()).noteWrite();
    // The root's own setter costs a quarter less, but `entryToNode` works in the store's alone.
    // A Map's values need that, and so does `current`.
    const needsEntries = this.holdsCollections || this.watchers.size > 0;
    const write = isDev && !this.isOpen ? (): T => warnOfStrayWrites(this, body) : body;
    return this.#open(write, needsEntries ? undefined : this.root?.set);
  }

  #open<T>(body: () => T, setter = (this.#store ?? this.#getStore())[1]): T {
    const running = this.#running;
    if (running === setter && !getOwner()) return body();
    const registry = getRegistry();
    const outer = registry.open;
    let result: T;
    this.#running = setter;
    registry.open = this;
    try {
      runWrites(() =>
        setter(() => {
          // A store made from a `snapshot` of ours may have been the first to read one of its parts.
          if (this.root && setter !== this.root.set) this.wrap(this.root.node);
          result = body();
        }),
      );
    } finally {
      this.#running = running;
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
export const getForeignBacking = (): ProxyBacking =>
  (getRegistry().foreignBacking ??= new Solid2Backing(false, false));

/** The backing that holds the copies that are made for the store `mark`. */
export const backingFor = (mark: unknown): ProxyBacking =>
  isObject(mark) ? (mark as unknown as ProxyBacking) : getForeignBacking();

/** Called for each fresh copy that is made for the store `mark`. */
export function markCopy(copy: Node, mark: unknown, accessors?: Accessors): void {
  const backing = backingFor(mark);
  if (!isPlain(copy)) {
    backing.holdsCollections = true;
    return void Object.defineProperty(copy, MARK, { value: mark });
  }
  const { label } = backing;
  accessors?.forEach((_, key) => getRegistry().accessorKeys.add(key));
  addSeed(copy, accessors ? { ...label, accessors } : label);
}
