import { createScope, createSync } from "@x/core";
import type { Accessor, Setter } from "@x/core";
import { findPair, toPair } from "./signal-like.ts";
import type { SignalLike } from "./signal-like.ts";

/** A source is only read, so the type of its setter does not matter. */
type Readable<T> = readonly [get: Accessor<T>, set: (...args: never) => unknown];
type Source<T> = Readable<T> | { readonly raw: Readable<T> } | Accessor<T>;
type Dest<T> = SignalLike<T> | Setter<T>;

/**
 * Keeps `dest` equal to `source`, from now on. Returns a function that ends the binding, which
 * also ends with its owner.
 *
 * @example
 * const [label, setLabel] = createSignal("");
 * const stop = bind(count, setLabel, (count) => `${count} items`);
 */
export function bind<T>(source: Source<NoInfer<T>>, dest: Dest<T>): () => void;
export function bind<S, D>(
  source: Source<S>,
  dest: Dest<D>,
  convert: (value: S, previous: D) => NoInfer<D>,
): () => void;
export function bind(
  source: Source<unknown>,
  dest: Dest<unknown>,
  convert: (value: unknown, previous: unknown) => unknown = (value) => value,
): () => void {
  const get = isBare(source) ? source : toPair(source as SignalLike<unknown>)[0];
  const set = isBare(dest) ? dest : toPair(dest)[1];
  return createScope((dispose) => {
    createSync(get, (value) => set((previous: unknown) => convert(value, previous)));
    return dispose;
  });
}

/** Whether this is one half of a signal. A ref is a function too. */
/** Whether it is a lone getter or setter. A ref is a function too, but holds a pair. */
const isBare = <F extends (...args: never) => unknown>(
  value: F | Exclude<Source<unknown>, Accessor<unknown>>,
): value is F => typeof value === "function" && !findPair(value);
