import { createDerived, createScope, createWatcher } from "@x/core";
import type { Accessor } from "@x/core";
import type { Disposable, Equals } from "./ref.types.ts";

/** A memo that needs no owner, and ends with the owner if there is one. */
export const createOwnMemo = <T>(compute: () => T, equals?: Equals<T>): Accessor<T> & Disposable =>
  createScope((dispose) => Object.assign(createDerived(compute, equals), { dispose }));

/** Calls `listener` after each change to `source`, until the result is called. */
export const listen = <T>(
  source: Accessor<T>,
  listener: (value: T, previous: T) => void,
): (() => void) => createScope((dispose) => (createWatcher(source, listener), dispose));

/**
 * The members of every ref. A ref is a function, so these classes are never constructed: each ref
 * takes one as its prototype, which costs far less than making its methods anew.
 */
export abstract class ReadableRef<T> extends Function {
  declare signal: Accessor<T>;

  get(selector?: (value: T) => unknown): unknown {
    return selector ? selector(this.signal()) : this.signal();
  }

  derived<Derived>(derive: (value: T) => Derived, equals?: Equals<Derived>): Accessor<Derived> {
    return createOwnMemo(() => derive(this.signal()), equals);
  }

  on(listener: (value: T, previous: T) => void): () => void {
    return listen(this.signal, listener);
  }
}
