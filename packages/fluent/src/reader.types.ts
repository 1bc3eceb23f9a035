import type { RecordsOf } from "@x/core";

/**
 * A store as its readers see it: deeply read-only.
 *
 * @example
 * const nameOf = (user: StoreReader<User>) => user.name;
 */
export type StoreReader<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? readonly StoreReader<Item>[]
    : { readonly [K in keyof T]: StoreReader<T[K]> }
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, StoreReader<Value>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<Member>
      : [RecordsOf<T>] extends [never]
        ? T
        : { readonly [K in keyof T]: StoreReader<T[K]> };

/** The plain data for a reader. */
export type Unwrapped<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? Unwrapped<Item>[]
    : { -readonly [K in keyof T]: Unwrapped<T[K]> }
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Unwrapped<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<Member>
      : [RecordsOf<T>] extends [never]
        ? T
        : { -readonly [K in keyof T]: Unwrapped<T[K]> };
