import {
  backingOf,
  isContainer,
  isObject,
  isStored,
  isTracking,
  lendIdentity,
  peekKey,
  runWrites,
  snapshot,
} from "@x/core";
import type { Key } from "@x/core";
import { parentsOf, parsePath, readPath, withValueAt } from "./lens-path.ts";
import type { AnyPath, Checked, LensSource, ValueAt } from "./lens.types.ts";
import { listenDeep } from "./listen-deep.ts";
import { produceValue } from "./produce-value.ts";
import { createOwnMemo } from "./readable-ref.ts";
import type { Equals, ILens } from "./ref.types.ts";
import { SignalRef, toSignalRef } from "./signal-ref.ts";
import { StoreRef } from "./store-ref.ts";

type Root = SignalRef<unknown> | StoreRef<unknown>;

class Lens extends SignalRef<unknown> {
  /** The ref that holds the data. A lens of a lens has the same one, and a longer path. */
  declare root: Root;
  declare keys: Key[];

  override mutate(change: (value: unknown) => void): void {
    const { root, keys } = this;
    const changeChecked = (part: unknown): void => {
      if (isObject(part) && !isContainer(part)) {
        throw new TypeError("A lens cannot see a change inside a class instance. Set a new one.");
      }
      change(part);
    };
    if (root instanceof StoreRef)
      return root.mutate((draft) => changeChecked(readPath(draft, keys)));
    runWrites(() => this.set(produceValue(root, this.signal(), changeChecked)));
  }

  override on(listener: (value: unknown, previous: unknown) => void): () => void {
    // A store's objects change in place, so their identity says nothing.
    return this.root instanceof StoreRef ? listenDeep(this.signal, listener) : super.on(listener);
  }

  override unwrap(): unknown {
    const value = this.signal();
    return isStored(value) ? snapshot(value) : super.unwrap();
  }
}

/**
 * A signal ref for one part of a signal ref, a store ref or a lens. Its readers rerun only when
 * that part changes. Through a signal ref, a write copies along the path.
 *
 * @example
 * const user = createSignalRef({ address: { city: "Oslo" } });
 * const city = createLens(user, "address.city");
 * city("Bergen");
 */
export function createLens<T, const Path extends AnyPath>(
  source: LensSource<T>,
  path: Checked<T, Path>,
  options?: { equals?: Equals<ValueAt<T, Path>> },
): ILens<ValueAt<T, Path>>;
export function createLens(
  source: unknown,
  path: AnyPath,
  options?: { equals?: Equals<never> },
): unknown {
  if (!(source instanceof SignalRef || source instanceof StoreRef)) {
    throw new TypeError("A lens needs a signal ref, a store ref or another lens.");
  }
  const root: Root = source instanceof Lens ? source.root : source;
  const keys = [...(source instanceof Lens ? source.keys : []), ...parsePath(path)];
  const read = (): unknown => readPath(root.signal(), keys);
  const memo = createOwnMemo(read, options?.equals as Equals<unknown>);
  const latest =
    root instanceof StoreRef
      ? () => backingOf(root.store).readLatest(() => readPath(root.store, keys, peekKey))
      : read;

  const write = (next: unknown): unknown => {
    const previous = latest();
    const value = typeof next === "function" ? next(previous) : next;
    if (Object.is(value, previous)) return value;
    if (root instanceof StoreRef) {
      root.mutate((draft) => void (parentsOf(draft, keys).at(-1)![keys.at(-1)!] = value));
    } else root.update((whole: unknown) => withValueAt(whole, keys, value));
    return value;
  };

  const lens = toSignalRef(
    Lens,
    lendIdentity(memo, () => (isTracking() ? memo() : latest())),
    write,
  );
  return Object.assign(lens, { root, keys, dispose: memo.dispose });
}
