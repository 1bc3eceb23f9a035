import { isMapOrSet, isPlain, isStored, reopen } from "@x/core";
import { shallowCopy } from "./without-proxies.ts";

/** A new object, array, Map or Set with the same parts, getters and setters. */
export function renew<T>(value: T): T {
  if (isMapOrSet(value)) return Reflect.construct(value.constructor, [value]);
  if (!isPlain(value)) return value;
  // A store's getters are bound to it.
  return isStored(value) ? shallowCopy(value) : (reopen(value) as T);
}
