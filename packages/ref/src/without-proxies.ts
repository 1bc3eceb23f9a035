import { isPlain, unwrapStore } from "@x/core";
import type { Node } from "@x/core";

/** A new object, array, Map or Set with the same parts. */
export function shallowCopy<T extends object>(value: T): T {
  if (Array.isArray(value)) return value.slice() as T;
  return isPlain(value) ? { ...value } : Reflect.construct(value.constructor, [value]);
}

/** `value` with each store proxy replaced by its data. Only what holds a proxy is copied. */
export function withoutProxies<T>(value: T, results = new Map<unknown, unknown>()): T {
  if (!isPlain(value)) return value;
  if (results.has(value)) return results.get(value) as T;
  let result: Node = unwrapStore(value);
  if (result !== value) return result as T;
  results.set(value, value);
  for (const [key, part] of Object.entries(value)) {
    const plain = withoutProxies(part, results);
    if (Object.is(plain, part)) continue;
    if (result === value) results.set(value, (result = shallowCopy(value)));
    result[key] = plain;
  }
  return result as T;
}
