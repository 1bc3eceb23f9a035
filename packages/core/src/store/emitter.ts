import { endWithOwner } from "#solid";

export interface Emitter<Args extends unknown[]> {
  /** Adds a listener, until the returned function is called or the owner is disposed. */
  on(listener: (...args: Args) => void): () => void;
  /** Calls every listener, even past one that throws, and then throws the first error. */
  emit(...args: Args): void;
  listeners: ReadonlySet<unknown>;
}

export function createEmitter<Args extends unknown[]>(): Emitter<Args> {
  // Boxed, so that one function can be added twice.
  const listeners = new Set<[(...args: Args) => void]>();
  // Shared by nested calls, so that each listener hears of events in the order they happened.
  const deliveries: (() => unknown)[] = [];
  return {
    listeners,
    on(listener) {
      const entry: [typeof listener] = [listener];
      const stop = (): void => void listeners.delete(entry);
      listeners.add(entry);
      endWithOwner(stop);
      return stop;
    },
    emit(...args) {
      const errors = [];
      for (const entry of listeners)
        deliveries.push(() => listeners.has(entry) && entry[0](...args));
      while (deliveries.length) {
        try {
          deliveries.shift()!();
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length) throw errors[0];
    },
  };
}
