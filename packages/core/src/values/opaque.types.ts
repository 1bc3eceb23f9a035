/** Values that a store holds whole, and that a path never enters. */
type Builtin =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | ((...args: never[]) => unknown)
  | Date
  | RegExp
  | PromiseLike<unknown>
  | ArrayBufferView
  | { readonly [Symbol.toStringTag]: "ArrayBuffer" | "WeakMap" | "WeakSet" }
  | { arrayBuffer(): unknown }
  | { dispatchEvent(event: never): unknown };

/**
 * The members of the union `T` that are plain objects. Types cannot tell a class from an
 * interface unless it has private members, which a copy of its shape would lack.
 */
export type RecordsOf<T> = T extends
  Builtin | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? never
  : T extends object
    ? { [K in keyof T]: T[K] } extends T
      ? T
      : never
    : never;
