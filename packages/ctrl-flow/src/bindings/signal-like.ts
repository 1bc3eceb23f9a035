import type { Signal } from "@x/core";

/**
 * A `[get, set]` pair, or a ref from `@x/ref`, which has one as `raw`.
 *
 * @example
 * const follow = (draft: SignalLike<string>) => bindTwoWay(title, draft);
 */
export type SignalLike<T> = Readonly<Signal<T>> | { readonly raw: Readonly<Signal<T>> };

/** The pair of a signal or a ref, or `undefined` for anything else. */
export function findPair<T>(value: SignalLike<T> | object): Signal<T> | undefined {
  const pair: unknown = (value as { raw?: unknown } | undefined)?.raw ?? value;
  const isPair = Array.isArray(pair) && [pair[0], pair[1]].every((fn) => typeof fn === "function");
  return isPair ? (pair as Signal<T>) : undefined;
}

export function toPair<T>(signal: SignalLike<T>): Signal<T> {
  const pair = findPair<T>(signal);
  if (pair) return pair;
  throw new TypeError("Expected a signal. Pass a whole [get, set] pair, or a ref.");
}
