/** A value for each of some objects, as in a `WeakMap`. */
export interface Table<T> {
  get(key: object): T | undefined;
  set(key: object, value: T | undefined): unknown;
}

/** A table that keeps each value on its key, where no other code can see it. */
export function createPrivateField<T>(): Table<T> {
  class Given {
    constructor(key: object) {
      return key;
    }
  }
  return class Holder extends Given {
    #value: T | undefined;

    static get(key: object): T | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: object, value: T | undefined): void {
      (#value in key ? key : new Holder(key)).#value = value;
    }
  };
}
