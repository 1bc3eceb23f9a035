import { isPlain, unwrapStore } from "@x/core";
import type { Node } from "@x/core";

export const shallowCopy = <T extends Node>(value: T): T =>
  (Array.isArray(value) ? [...value] : { ...value }) as T;

/** `value` with each store proxy replaced by its data. Only what holds a proxy is copied. */
export function withoutProxies<T>(value: T, results = new Map<unknown, unknown>()): T {
  const data = results.get(value) ?? unwrapStore(value);
  if (results.has(value) || data !== value || !isPlain(value)) return data as T;
  results.set(value, value);
  const result = shallowCopy<Node>(value);
  for (const [key, part] of Object.entries(result)) {
    result[key] = withoutProxies(part, results);
    if (!Object.is(result[key], part)) results.set(value, result);
  }
  return results.get(value) as T;
}
