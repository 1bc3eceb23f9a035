import type { Range, RecordsOf } from "@x/core";
import type { StoreReader } from "./reader.types.ts";

/** New data, or a part of a store. In generic code, only `T` itself is known to fit. */
type Given<T> = T | StoreReader<T>;

/** A whole value, or for an object a part to merge. */
type Next<T> =
  Given<Exclude<T, (...args: never[]) => unknown>> | Partial<StoreReader<RecordsOf<T>>>;

/** `path` lists the keys that lead to the value, the last one first, as in Solid. */
type Setter<T, Absent = never> =
  Next<T> | Absent | ((previous: T, path: PropertyKey[]) => Next<T> | Absent);

/** After an operator, a method returns one result for each selected collection. */
type Returned<Result, Many> = Many extends true ? Result[] : Result;

interface Selecting<Key, Value, Absent = never> {
  /** Selects every entry. */
  $all(): PartWriter<Value, true, Absent>;
  $all(setter: Setter<Value, Absent>): void;
  /** Selects the entries that pass. */
  $filter(
    predicate: (value: StoreReader<Value>, key: Key) => unknown,
  ): PartWriter<Value, true, Absent>;
  $filter(
    predicate: (value: StoreReader<Value>, key: Key) => unknown,
    setter: Setter<Value, Absent>,
  ): void;
}

interface SelectingByKey<Key, Value> extends Selecting<Key, Value> {
  /** Selects these keys. */
  $in(keys: readonly Key[]): PartWriter<Value, true>;
  $in(keys: readonly Key[], setter: Setter<Value>): void;
}

interface ArrayWriter<Item, Many> extends SelectingByKey<number, Item> {
  readonly [index: number]: PartWriter<Item, Many>;
  readonly length: (setter: Setter<number>) => void;
  /** Selects indices. `to` is inclusive, and the range ends with the array. */
  $range(range: Range): PartWriter<Item, true>;
  $range(range: Range, setter: Setter<Item>): void;
  push(...items: Given<Item>[]): Returned<number, Many>;
  unshift(...items: Given<Item>[]): Returned<number, Many>;
  pop(): Returned<StoreReader<Item> | undefined, Many>;
  shift(): Returned<StoreReader<Item> | undefined, Many>;
  splice(
    start: number,
    count?: number,
    ...items: Given<Item>[]
  ): Returned<StoreReader<Item>[], Many>;
  sort(
    compare?: (a: StoreReader<Item>, b: StoreReader<Item>) => number,
  ): Returned<StoreReader<Item[]>, Many>;
  reverse(): Returned<StoreReader<Item[]>, Many>;
  fill(item: Given<Item>, start?: number, end?: number): Returned<StoreReader<Item[]>, Many>;
  copyWithin(target: number, start: number, end?: number): Returned<StoreReader<Item[]>, Many>;
}

interface MapWriter<Key, Value, Many> extends SelectingByKey<Key, Value> {
  set(key: Key, value: Given<Value>): Returned<StoreReader<Map<Key, Value>>, Many>;
  delete(key: Key): Returned<boolean, Many>;
  clear(): Returned<void, Many>;
}

interface SetWriter<Member, Many> {
  add(member: Given<Member>): Returned<ReadonlySet<Member>, Many>;
  delete(member: Given<Member>): Returned<boolean, Many>;
  clear(): Returned<void, Many>;
}

/** `undefined` deletes a key, which a record with an index signature can spare. */
type AbsentIn<T> = string extends keyof T ? undefined : number extends keyof T ? undefined : never;

interface RecordOperators<T> extends Selecting<
  `${keyof T & (string | number)}`,
  T[keyof T],
  AbsentIn<T>
> {
  /** Selects these keys. It also reaches `then`, `toJSON`, symbols and the operators' names. */
  $in<Key extends keyof T>(keys: readonly Key[]): PartWriter<T[Key], true, AbsentIn<T>>;
  $in<Key extends keyof T>(keys: readonly Key[], setter: Setter<T[Key], AbsentIn<T>>): void;
}

type Reserved =
  | symbol
  | "then"
  | "toJSON"
  | `$${"in" | "all" | "filter" | "range" | "batch" | "replace" | "delete"}`;

/** A writer is a function, whose own members would hide these keys of an index signature. */
type FunctionKey =
  "name" | "length" | "call" | "apply" | "bind" | "arguments" | "caller" | "prototype";

type RecordWriter<T, Many> = RecordOperators<T> & {
  readonly [K in keyof T as Exclude<K, Reserved>]-?: PartWriter<T[K], Many, AbsentIn<T>>;
} & (string extends keyof T
    ? { readonly [K in FunctionKey]: PartWriter<T[keyof T], Many, undefined> }
    : unknown);

/** `[0]` and `[1]` of a tuple, each with its own type. */
type TupleWriter<T, Many> = { readonly [K in keyof T & `${number}`]: PartWriter<T[K], Many> };

type ForArrays<T, Many> = [T] extends [never]
  ? unknown
  : [T] extends [readonly (infer Item)[]]
    ? TupleWriter<T, Many> & ArrayWriter<Item, Many>
    : never;

type ForCollections<T, Many> = [T] extends [never]
  ? unknown
  : [T] extends [ReadonlyMap<infer Key, infer Value>]
    ? MapWriter<Key, Value, Many>
    : [T] extends [ReadonlySet<infer Member>]
      ? SetWriter<Member, Many>
      : unknown;

type ForRecords<T, Many> = [T] extends [never] ? unknown : RecordWriter<T, Many>;

/** What a value of any type has. */
interface Writing<T, Absent> {
  /** Writes a value or applies an updater. An object merges into an object. */
  (setter: Setter<T, Absent>): void;
  /** Stores exactly this value: nothing merges, and a function is a value. */
  $replace(value: Given<T>): void;
}

type Parts<T, Many> = ForArrays<Extract<T, readonly unknown[]>, Many> &
  ForCollections<Extract<T, ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>>, Many> &
  ForRecords<RecordsOf<T>, Many>;

/**
 * The writer for a part of a store: a `StoreWriter` with `$delete`. `Many` is true after an operator.
 *
 * @example
 * const dismiss = (notice: PartWriter<Notice>) => notice.$delete();
 */
export type PartWriter<T, Many = false, Absent = never> = Writing<T, Absent> &
  Parts<T, Many> & {
    /** Runs `body` as one update. Reads in it see the writes before them. */
    $batch<Result>(body: (writer: PartWriter<T, Many, Absent>) => Result): Result;
    /** Removes the key. In an array, removes the selected items and leaves no hole. */
    $delete(): void;
  };

/**
 * The writer for a store's root. The writer for any part of a store is assignable to it.
 *
 * @example
 * const haveBirthday = (user: StoreWriter<User>) => user.age((age) => age + 1);
 * haveBirthday(write.user);
 */
export type StoreWriter<T> = Writing<T, never> &
  Parts<T, false> & {
    /** Runs `body` as one update. Reads in it see the writes before them. */
    $batch<Result>(body: (writer: StoreWriter<T>) => Result): Result;
  };

/**
 * A reader and its writer.
 *
 * @example
 * const SettingsContext = createContext<FluentStore<Settings>>();
 */
export type FluentStore<T> = [read: StoreReader<T>, write: StoreWriter<T>];
