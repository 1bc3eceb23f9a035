import { isMapOrSet, isPlain, isStored } from "@x/core";
import { shallowCopy } from "./without-proxies.ts";

/** A new object, array, Map or Set with the same parts, getters and setters. */
export function renew<T>(value: T): T {
  if (isMapOrSet(value)) return Reflect.construct(value.constructor, [value]);
  if (!isPlain(value)) return value;
  const result = shallowCopy(value);
  // A store's getters are bound to it.
  if (Array.isArray(value) || isStored(value)) return result;
  for (const key of Object.keys(result)) {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    if (!("value" in property))
      Object.defineProperty(result, key, { ...property, configurable: true });
  }
  return result;
}
