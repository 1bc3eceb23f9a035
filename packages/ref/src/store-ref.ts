import {
  createHome,
  createPathSetter,
  createState,
  Editor,
  findHome,
  getOwner,
  isNode,
  isRunningAsComputation,
  isSame,
  isServer,
} from "@x/core";
import { runForeignUpdate, runUpdate, snapshot, withCollections } from "@x/core";
import type { ForeignSetter, Home, Node, StoreOptions, Update } from "@x/core";
import { listen, ReadableRef } from "./readable-ref.ts";
import type { IStoreRef } from "./ref.types.ts";
import { trackDeep } from "./track-deep.ts";

/** Gives `listener` plain copies, as the store itself has no previous value to give. */
export const listenDeep = <T>(
  source: () => T,
  listener: (value: T, previous: T) => void,
): (() => void) =>
  listen(
    () => snapshot(trackDeep(source())),
    (value, previous) => isSame(value, previous) || listener(value, previous),
  );

export class StoreRef<T> extends ReadableRef<T> {
  declare store: T;
  declare update: (...args: unknown[]) => void;
  declare mutate: (change: (draft: T) => void) => void;

  get value(): T {
    return this.store;
  }

  set value(partial: T) {
    this.update(partial);
  }

  get raw(): unknown[] {
    return [this.store, this.update];
  }

  override on(listener: (value: T, previous: T) => void): () => void {
    return listenDeep(this.signal, listener);
  }

  unwrap(): T {
    return snapshot(this.store);
  }
}

function toStoreRef<T>(store: Node, home: Home, run: Update): IStoreRef<T> {
  const madeIn = isServer && getOwner();
  const editor = new Editor(home);
  const update = createPathSetter(store, editor.home, (body) => {
    // The draft would not see the write, and could overwrite it.
    if (editor.isEditing) throw new Error("Inside mutate, write to the draft, not to the ref.");
    return run(body);
  });
  const ref = (...args: unknown[]): unknown =>
    args.length && !isRunningAsComputation(ref, args[0], madeIn) ? update(...args) : store;
  const mutate = (change: (draft: Node) => void): void => run(() => editor.edit(store, change));
  Object.setPrototypeOf(ref, StoreRef.prototype);
  // The prototype has supplied the other members.
  return Object.assign(ref, {
    store,
    signal: () => store,
    update,
    mutate,
  }) as unknown as IStoreRef<T>;
}

/**
 * A store, with a copy of `initial`, as one value.
 *
 * @example
 * const user = createStoreRef({ name: "Ada", tags: ["maths"] });
 * user("name", "Grace");
 * user.mutate((draft) => void draft.tags.push("navy"));
 */
export function createStoreRef<T extends object>(initial: T, options?: StoreOptions): IStoreRef<T> {
  const home = withCollections(createHome(true));
  return toStoreRef(createState(initial, home, options), home, runUpdate);
}

/**
 * Another name for `createStoreRef`.
 *
 * @example
 * const user = useStoreRef({ name: "Ada" });
 */
export const useStoreRef = createStoreRef;

/**
 * A store ref for a store made elsewhere.
 *
 * @example
 * const user = wrapStoreRef(...createStore({ name: "Ada" }));
 */
export function wrapStoreRef<T extends object>(
  store: T,
  setStore: ForeignSetter<NoInfer<T>>,
): IStoreRef<T> {
  if (!isNode(store) || typeof setStore !== "function") {
    throw new TypeError("wrapStoreRef takes a store and its setter, as two arguments.");
  }
  const home = withCollections(findHome(store));
  return toStoreRef(store, home, (body) => runForeignUpdate(setStore, body));
}
