import { $PROXY, $TRACK, runWrites } from "@x/core";
import type { Accessor } from "@x/core";

/**
 * An object that forwards each operation to the current value of `accessor`, and so stays
 * reactive. The first value decides whether it counts as a function, an array or an object.
 *
 * @example
 * const user = unwrap(() => users()[selected()]);
 * <p>{user.name}</p>
 */
export function unwrap<T extends object>(accessor: Accessor<T>): T {
  const current = (): object => {
    const value = accessor();
    if (Object(value) === value) return value;
    throw new TypeError(`unwrap's accessor returned ${String(value)}. Return an object from it.`);
  };
  return new Proxy(createTarget(accessor), {
    get(_, key, proxy) {
      // `$PROXY` tells Solid's spread and prop helpers that the keys can change.
      if (key === $PROXY) return proxy;
      const object = current();
      // Solid's own proxies answer hidden symbols, through which it would read past this one.
      if (typeof key === "symbol" && key !== $TRACK && !(key in object)) return undefined;
      const value: unknown = Reflect.get(object, key);
      // A Map's methods, and those that use private fields, refuse a proxy as `this`.
      const isMethod =
        typeof value === "function" && key !== "constructor" && !Object.hasOwn(object, key);
      return isMethod ? value.bind(object) : value;
    },
    has: (_, key) => key === $PROXY || key in current(),
    set: (_, key, value) => runWrites(() => Reflect.set(current(), key, value)),
    deleteProperty: (_, key) => runWrites(() => Reflect.deleteProperty(current(), key)),
    defineProperty: (_, key, to) => runWrites(() => Reflect.defineProperty(current(), key, to)),
    ownKeys: () => Reflect.ownKeys(current()),
    getPrototypeOf: () => Reflect.getPrototypeOf(current()),
    getOwnPropertyDescriptor(target, key) {
      const found = Reflect.getOwnPropertyDescriptor(current(), key);
      // A proxy may report a property as fixed only if its target has it so, and then it must.
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      if (own && !own.configurable) return { ...own, value: Reflect.get(current(), key) };
      return found && { ...found, configurable: true };
    },
    apply: (_, self, args) => Reflect.apply(current() as () => unknown, self, args),
  }) as T;
}

/** A proxy takes its `typeof` and `Array.isArray` from its target, for good. */
function createTarget(accessor: Accessor<object>): object {
  try {
    const first = runWrites(accessor);
    return typeof first === "function" ? () => {} : Array.isArray(first) ? [] : {};
  } catch {
    // It has no value yet. If that lasts, the first real read throws.
    return {};
  }
}
