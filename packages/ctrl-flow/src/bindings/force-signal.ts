import { createCell, runWrites } from "@x/core";
import type { Setter, Signal } from "@x/core";
import { toPair } from "./signal-like.ts";
import type { SignalLike } from "./signal-like.ts";

/**
 * The same signal, but each write through the result notifies its readers, changed or not.
 *
 * @example
 * const [items, setItems] = forceSignal(createSignal<string[]>([]));
 * setItems((items) => (items.push("new"), items));
 */
export function forceSignal<T>(signal: SignalLike<T>): Signal<T> {
  const [get, set] = toPair(signal);
  const [track, notify] = createCell(undefined, { equals: false });
  const read = (): T => {
    track();
    return get();
  };
  const write = (next: Parameters<Setter<T>>[0]): unknown =>
    runWrites(() => {
      const value = set(next);
      notify();
      return value;
    });
  return [read, write as Setter<T>];
}
