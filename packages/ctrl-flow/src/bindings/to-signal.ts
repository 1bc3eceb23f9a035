import { runWrites } from "@x/core";
import type { Accessor, Setter, Signal } from "@x/core";
import { toSetter } from "./to-setter.ts";

const access = <T>(value: T | Accessor<T>): T =>
  typeof value === "function" ? (value as Accessor<T>)() : value;

/**
 * A signal over a property. It is as reactive as the property is. Each argument is a value or an
 * accessor.
 *
 * @example
 * const [field, setField] = toSignal(form, () => selectedKey());
 */
export function toSignal<T extends object, K extends keyof T>(
  object: Accessor<T>,
  key: K | Accessor<K>,
): Signal<T[K]>;
export function toSignal<T extends object, K extends keyof T>(
  object: T,
  key: K | Accessor<K>,
): Signal<T[K]>;
export function toSignal<T extends object, K extends keyof T>(
  object: T | Accessor<T>,
  key: K | Accessor<K>,
): Signal<T[K]> {
  const getKey = (): K => {
    const current = access(key);
    if (current !== "__proto__") return current;
    throw new TypeError('toSignal refuses the key "__proto__". Keep such keys in a Map.');
  };
  // One for each property, as a setter remembers its last write until readers see it.
  const setters = new WeakMap<T, Map<K, Setter<T[K]>>>();
  const setterFor = (target: T, name: K): Setter<T[K]> => {
    const byKey = setters.get(target) ?? new Map<K, Setter<T[K]>>();
    const setter =
      byKey.get(name) ??
      toSetter(
        () => target[name],
        (value) => (target[name] = value),
      );
    setters.set(target, byKey.set(name, setter));
    return setter;
  };
  const set = (next: Parameters<Setter<T[K]>>[0]): unknown =>
    runWrites(() => setterFor(access(object), getKey())(next));
  return [() => access(object)[getKey()], set as Setter<T[K]>];
}
