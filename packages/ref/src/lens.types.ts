import type { RecordsOf } from "@x/core";

/** A signal ref, a store ref or a lens. */
export interface LensSource<T> {
  unwrap(): T;
  mutate(change: never): void;
}

type Keys<T> = T extends readonly unknown[]
  ? number extends T["length"]
    ? `${number}`
    : keyof T & `${number}`
  : RecordsOf<T> extends never
    ? never
    : `${keyof T & (string | number)}`;

/** The value at one key. Below a parent that may be missing, it may be `undefined`. */
type Part<T, Key> = T extends readonly unknown[]
  ? Key extends keyof T
    ? T[Key]
    : T[number]
  : T extends object
    ? Key extends keyof T
      ? T[Key]
      : Key extends `${infer Index extends number & keyof T}`
        ? T[Index]
        : undefined
    : undefined;

type Split<Path> = Path extends `${infer Head}.${infer Rest}` ? [Head, ...Split<Rest>] : [Path];

type Spelled<Key> = Key extends number ? `${Key}` : Key;

type Follow<T, Path> = Path extends readonly [infer Head, ...infer Rest]
  ? Follow<Part<T, Spelled<Head>>, Rest>
  : T;

/** The type at `Path`. */
export type ValueAt<T, Path> = Follow<T, Path extends string ? Split<Path> : Path>;

// A path is checked one key at a time, as it was written. Listing all the paths of a type would
// never end for a recursive one. A wrong key becomes the right ones, which editors then suggest.
type CheckedText<T, Path, Done extends string = ""> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends Keys<T>
    ? CheckedText<Part<T, Head>, Rest, `${Done}${Head}.`>
    : `${Done}${Keys<T>}`
  : Path extends Keys<T>
    ? `${Done}${Path & string}`
    : `${Done}${Keys<T>}`;

type CheckedKeys<T, Path> = Path extends readonly [infer Head, ...infer Rest]
  ? readonly [
      Spelled<Head> extends Keys<T> | (keyof NonNullable<T> & symbol) ? Head : Keys<T>,
      ...CheckedKeys<Part<T, Spelled<Head>>, Rest>,
    ]
  : readonly [];

export type AnyPath = string | readonly [PropertyKey, ...PropertyKey[]];

type Mended<T, Path> = Path extends string ? CheckedText<T, Path> : CheckedKeys<T, Path>;

/** `Path` itself if it leads somewhere in `T`, and otherwise the paths that would. */
export type Checked<T, Path> = Path extends Mended<T, Path> ? Path : Mended<T, Path>;
