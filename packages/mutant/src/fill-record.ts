import type { Node } from "@x/core";

/** Gives `target` the keys of `source`, and deletes those of `keys` that it lacks. Getters stay. */
export function fillRecord(
  target: Node,
  source: Node,
  valueFor: (key: string) => unknown,
  keys: readonly string[] = Object.keys(target),
): void {
  for (const key of new Set([...keys, ...Object.keys(source)])) {
    if (Object.getOwnPropertyDescriptor(target, key)?.get) continue;
    if (Object.hasOwn(source, key)) target[key] = valueFor(key);
    else delete target[key];
  }
}
