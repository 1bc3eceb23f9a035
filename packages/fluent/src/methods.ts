import { copy, expose, hasKey, keysOf, removeKey, writeKey } from "@x/core";
import type { Home, Key, Node } from "@x/core";

type Compare = (a: unknown, b: unknown) => number;

export const METHODS =
  /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

/** Whether `name`, a method's name, is a method of `value` and not one of its data keys. */
export const hasMethod = (value: unknown, name: string): value is Node =>
  (Array.isArray(value) || value instanceof Map || value instanceof Set) && name in value;

const writeThrough: ProxyHandler<Node> = {
  set: (node, key, value) => (writeKey(node, key, value), true),
  deleteProperty: (node, key) => (removeKey(node, key), true),
};

/** Runs the native method, so that only the indices it touches are written. */
function callOnArray(home: Home, array: Node, name: string, args: unknown[]): unknown {
  // Shared, so that an object given twice stays one object.
  const copies = new Map();
  const writable = new Proxy(array, writeThrough);
  const compare = name === "sort" && (args[0] as Compare | undefined);
  const result: unknown = Reflect.apply(
    array[name] as () => unknown,
    writable,
    compare
      ? [(a: unknown, b: unknown) => compare(expose(a), expose(b))]
      : args.map((item) => copy(item, home, copies)),
  );
  if (name === "splice") return (result as unknown[]).map(expose);
  return expose(result === writable ? array : result);
}

/** Calls a mutating method of an array, a Map or a Set, and returns what the native one would. */
export function callMethod(home: Home, node: Node, name: string, args: unknown[]): unknown {
  if (Array.isArray(node)) return callOnArray(home, node, name, args);
  const key = args[0] as Key;
  if (name === "clear") return [...keysOf(node)].forEach((key) => removeKey(node, key));
  if (name === "delete") {
    const had = hasKey(node, key);
    removeKey(node, key);
    return had;
  }
  writeKey(node, key, name === "set" && copy(args[1], home));
  return node;
}
