import type { Accessor, Signal } from "@x/core";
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
  const get = (): T[K] => access(object)[getKey()];
  return [get, toSetter(get, (value) => (access(object)[getKey()] = value))];
}
