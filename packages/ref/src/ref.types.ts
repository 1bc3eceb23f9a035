import type { Accessor, SetStoreFunction, SolidSignal } from "@x/core";

/** Whether a new value is the same as the last, so that readers stay. `false` means never. */
export type Equals<T> = false | ((previous: T, next: T) => boolean);

export type Disposable = {
  /** Stops following the source. Needed only where there is no owner to do it. */
  dispose(): void;
};

interface Readable<T> {
  /** The value, or a part of it. Tracked. */
  get(): T;
  get<Selected>(selector: (value: T) => Selected): Selected;
  /** A memoised accessor for `derive(value)`. */
  derived<Derived>(
    derive: (value: T) => Derived,
    equals?: Equals<Derived>,
  ): Accessor<Derived> & Disposable;
  /** Calls `listener` after each later change. Returns the function that stops it. */
  on(listener: (value: T, previous: T) => void): () => void;
}

type Next<T> = Exclude<T, (...args: never[]) => unknown> | ((previous: T) => T);

/**
 * A signal as one value: call it with nothing to read, and with a value or an updater to write.
 *
 * @example
 * const increment = (count: ISignalRef<number>) => count.value++;
 */
export interface ISignalRef<T> extends Readable<T> {
  // The read stands both first and last, as TypeScript infers from one end or the other.
  (): T;
  (next: Next<T>): T;
  (): T;
  /** Reads, tracked. Assigning stores exactly that value, even a function. */
  value: T;
  /** The accessor. It works detached. */
  readonly signal: Accessor<T>;
  /** Writes a value or applies an updater. It works detached. */
  readonly update: (next: Next<T>) => T;
  /** Stores exactly this value, even a function. */
  set(value: T): void;
  /** Changes the value in place, then notifies. */
  mutate(change: (value: T) => void): void;
  /** The value, with no store proxies. */
  unwrap(): T;
  /** The pair that Solid's `createSignal` would return. */
  readonly raw: SolidSignal<T>;
}

/**
 * A signal ref for one part of another ref.
 *
 * @example
 * const city: ILens<string> = createLens(user, "address.city");
 */
export interface ILens<T> extends ISignalRef<T>, Disposable {}

/**
 * A read-only ref.
 *
 * @example
 * const double: IComputedRef<number> = computed(() => count() * 2);
 */
export interface IComputedRef<T> extends Readable<T>, Disposable {
  (): T;
  readonly value: T;
}

/**
 * Solid 1's store setter, with paths, on both majors.
 *
 * @example
 * const rename = (set: IStoreSetter<User>, name: string) => set("name", name);
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- declarations cannot name an alias's target
export interface IStoreSetter<T> extends SetStoreFunction<T> {}

interface StoreMembers<T> extends Readable<T> {
  /** The store. Assigning merges. */
  get value(): T;
  set value(partial: T extends readonly unknown[] ? T : Partial<T>);
  readonly store: T;
  /** Solid's store setter. It works detached. */
  readonly update: IStoreSetter<T>;
  /** Changes a draft. Only what changed reruns, and nothing changes if `change` throws. */
  mutate(change: (draft: T) => void): void;
  /** A plain deep copy that later writes leave alone. */
  unwrap(): T;
  /** The pair that Solid's `createStore` would return. */
  readonly raw: [store: T, setStore: IStoreSetter<T>];
}

/**
 * A store as one value: call it with nothing for the store, and with arguments as its setter.
 *
 * @example
 * const rename = (user: IStoreRef<User>, name: string) => user("name", name);
 */
export type IStoreRef<T> = SetStoreFunction<T> & (() => T) & StoreMembers<T>;
