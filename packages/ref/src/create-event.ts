import { createEmitter, isDryRun, runWrites } from "@x/core";

/**
 * A function that calls its listeners.
 *
 * @example
 * const saved: IEvent<string> = createEvent();
 */
export interface IEvent<T> {
  (payload: T): void;
  /** Adds a listener. Returns the function that removes it. */
  on(listener: (payload: T) => void): () => void;
}

/**
 * An event: every call reaches the listeners, at once and as one update, equal payloads too.
 *
 * @example
 * const saved = createEvent<string>();
 * saved.on((name) => console.log(name));
 * saved("notes.txt");
 */
export function createEvent<T = void>(): IEvent<T> {
  const { emit, on } = createEmitter<[T]>();
  const send = (payload: T): void => runWrites(() => void (isDryRun() || emit(payload)));
  return Object.assign(send, { on });
}
