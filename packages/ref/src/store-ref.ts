import {
  createPathSetter,
  createState,
  Editor,
  getOwner,
  isNode,
  isRunningAsComputation,
  isServer,
  PathStore,
  refuseFrozen,
  snapshot,
  toNode,
  withCollections,
  WrappedStore,
} from "@x/core";
import type { ForeignSetter, Node, StoreOptions } from "@x/core";
import { listenDeep } from "./listen-deep.ts";
import { mutateShallow } from "./mutate-shallow.ts";
import { ReadableRef } from "./readable-ref.ts";
import type { IStoreRef } from "./ref.types.ts";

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

function toStoreRef<T>(state: Node, store: PathStore): IStoreRef<T> {
  const madeIn = isServer && getOwner();
  const setPath = createPathSetter(state, store);
  const editor = new Editor(store);
  /** The root's draft, while `mutate` runs. */
  let draft: Node | undefined;

  const update = (...path: unknown[]): void => {
    // The draft would not see the write, and could overwrite it.
    if (draft) throw new Error("Inside mutate, write to the draft, not to the ref.");
    setPath(...path);
  };
  const mutate = (change: (draft: Node) => void): void =>
    store.update(() => {
      if (draft) return void change(draft);
      const edit = editor.begin();
      const run = (root: Node): void => change((draft = root));
      try {
        if (store.isShallow()) return mutateShallow(store, toNode(state), run);
        run(edit.show(toNode(state)) as Node);
        const changes = editor.collect(edit);
        if (isServer) refuseFrozen(changes);
        editor.commit(changes);
      } finally {
        edit.release();
        draft = undefined;
      }
    });
  const ref = (...args: unknown[]): unknown =>
    args.length && !isRunningAsComputation(ref, args[0], madeIn) ? update(...args) : state;
  Object.setPrototypeOf(ref, StoreRef.prototype);
  // The prototype has supplied the other members.
  return Object.assign(ref, {
    store: state,
    signal: () => state,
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
  const store = withCollections(new PathStore(true));
  return toStoreRef(createState(initial, store, options), store);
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
  return toStoreRef(store, withCollections(new WrappedStore(store, setStore)));
}
