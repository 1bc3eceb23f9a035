import { copyItems, isMapOrSet, isPlain, isStored, reopen } from "@x/core";
import { shallowCopy } from "./without-proxies.ts";

/** A new object, array, Map or Set with the same parts, getters and setters. */
export function renew<T>(value: T): T {
  if (isMapOrSet(value)) return Reflect.construct(value.constructor, [value]);
  if (!isPlain(value)) return value;
  // A store's getters are bound to it.
  if (isStored(value)) return shallowCopy(value);
  // As in a spread, an array's named properties are left: to find them costs fifty times the copy.
  return (Array.isArray(value) ? copyItems(value) : reopen(value)) as T;
}
