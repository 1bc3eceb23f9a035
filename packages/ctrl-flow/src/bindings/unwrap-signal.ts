import { runWrites } from "@x/core";
import type { Accessor, Setter, Signal } from "@x/core";
import { toPair } from "./signal-like.ts";
import type { SignalLike } from "./signal-like.ts";

/**
 * A signal that reads and writes whichever signal `current` returns.
 *
 * @example
 * const [text, setText] = unwrapSignal(() => (editing() ? draft : saved));
 */
export function unwrapSignal<T>(current: Accessor<SignalLike<T>>): Signal<T> {
  const set = (next: Parameters<Setter<T>>[0]): unknown =>
    runWrites(() => toPair(current())[1](next));
  return [() => toPair(current())[0](), set as Setter<T>];
}
