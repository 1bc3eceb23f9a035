import type { Key } from "../values/kinds.ts";

/**
 * The values that a draft was given, in order. Most drafts are given one, and making a `Map` costs
 * more than the write, so the first waits in a field.
 */
export class Written {
  #key: string | undefined;
  #value: unknown;
  #others: Map<Key, unknown> | undefined;

  #isFirst(key: Key): boolean {
    return key === this.#key && key !== undefined;
  }

  has(key: Key): boolean {
    return this.#isFirst(key) || !!this.#others?.has(key);
  }

  get(key: Key): unknown {
    return this.#isFirst(key) ? this.#value : this.#others?.get(key);
  }

  set(key: Key, value: unknown): void {
    if (!this.#others && typeof key === "string") this.#key ??= key;
    if (this.#isFirst(key)) this.#value = value;
    else (this.#others ??= new Map()).set(key, value);
  }

  delete(key: Key): void {
    if (this.#isFirst(key)) this.#key = undefined;
    // The field stays empty, or a later key would come before the others.
    (this.#others ??= new Map()).delete(key);
  }

  forEach(visit: (value: unknown, key: Key) => void): void {
    if (this.#key !== undefined) visit(this.#value, this.#key);
    this.#others?.forEach(visit);
  }

  /** Like a Map's, it comes to the keys that are set while it runs. */
  *keys(): Generator<Key> {
    if (this.#key !== undefined) yield this.#key;
    yield* this.#others?.keys() ?? [];
  }
}
