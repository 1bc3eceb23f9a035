import { $PROXY, getObserver } from "solid-js";
import { isMapOrSet, isObject, isPlain } from "../../src/values/kinds.ts";
import type { Key, Node } from "../../src/values/kinds.ts";
import { createRecord, ownKeys, shallowCopy } from "../../src/values/parts.ts";
import type { Solid2Backing } from "./backing.ts";
import { entryToNode, hasProxy, isStored, toNode } from "./nodes.ts";
import { isServer } from "./reactivity.ts";
import { infoOf } from "./registry.ts";

/** Calls `read` with an object that holds the latest values of `node`. */
function withLatest<T>(node: Node, read: (data: Node) => T): T {
  const info = infoOf(node);
  if (info?.latest || !hasProxy(node)) return read(info?.latest ?? node);
  if (info) return info.backing.readLatest(() => read(node));
  return read(entryToNode(node));
}

// Internal: a plain read in a setter ties the update to any transition that holds the key, so all
// else that is written in that tick would wait for it. Reading the key's descriptor does not.
function peek(node: Node, data: Node, key: Key): unknown {
  const property = Object.getOwnPropertyDescriptor(data, key);
  if (!property) return Object.getPrototypeOf(data)?.[key];
  return "value" in property ? property.value : Reflect.get(data, key, createView(node));
}

/** The latest value of a key of `node`, or of any other object. */
export const peekKey = (node: Node, key: Key): unknown =>
  hasProxy(node) ? withLatest(node, (data) => peek(node, data, key)) : node[key];

/** A shallow copy of the latest values of `value`, if that is a part of a store. */
export function readStored(value: Node): Node | undefined {
  const info = infoOf(value);
  if (info?.latest && !info.accessors) return shallowCopy(info.latest);
  if (!isStored(value)) return undefined;
  if (!hasProxy(value)) return shallowCopy(value);
  return withLatest(value, (data) => {
    const isArray = Array.isArray(data);
    const copy = (isArray ? Array(peek(value, data, "length")) : createRecord(data)) as Node;
    for (const key of ownKeys(data)) if (key !== "__proto__") copy[key] = peek(value, data, key);
    return copy;
  });
}

const views = /* @__PURE__ */ new WeakMap<Node, Node>();

/** Computations keep Solid's timing, and in its store's setter a proxy shows the latest by itself. */
const needsView = (node: Node): boolean =>
  !getObserver() && !(infoOf(node)?.backing as Solid2Backing | undefined)?.isOpen;

const viewPart = (value: unknown): unknown =>
  isObject(value) && needsView(value) ? viewLatest(value) : value;

/** Calls a built-in method of an array or a collection so that its items are views too. */
function callMethod(
  node: Node,
  name: Key,
  method: (...args: unknown[]) => unknown,
  args: unknown[],
): unknown {
  if (Array.isArray(node)) {
    // Searches compare identities, so the item that is sought must be a view as well.
    const isSearch = name === "includes" || name === "indexOf" || name === "lastIndexOf";
    return method.apply(createView(node), isSearch ? args.map((it) => viewPart(toNode(it))) : args);
  }
  if (!["values", "entries", "keys", "forEach", Symbol.iterator].includes(name as string))
    return viewPart(method.apply(node, args));
  const items = [...(node as unknown as Iterable<unknown[]>)];
  const viewed = node.get
    ? new Map(items.map(([key, value]) => [key, viewPart(value)]))
    : new Set(items.map(viewPart));
  return Reflect.apply(Reflect.get(viewed, name), viewed, args);
}

function createView(node: Node): Node {
  const read = <T>(from: (data: Node) => T): T =>
    getObserver() ? from(node) : withLatest(node, from);
  const get = (_: Node, key: Key): unknown => {
    if (key === $PROXY) return node;
    const value = getObserver() || typeof key === "symbol" ? node[key] : peekKey(node, key);
    if (typeof value !== "function") return typeof key === "symbol" ? value : viewPart(value);
    const isBuiltIn = key !== "constructor" && (Array.isArray(node) || !isPlain(node));
    return isBuiltIn ? (...args: unknown[]) => callMethod(node, key, value as never, args) : value;
  };
  if (!views.has(node)) {
    const view = new Proxy(node, {
      get,
      has: (_, key) => read((data) => key in data),
      ownKeys: () => read(Reflect.ownKeys),
      getOwnPropertyDescriptor: (_, key) =>
        read((data) => Reflect.getOwnPropertyDescriptor(data, key)),
    });
    views.set(node, view);
  }
  return views.get(node)!;
}

/**
 * A read-only view of `store` that shows each write at once, for code that outlives an update:
 * thunks, effects, and handlers after an `await`. Solid's own proxy would show it after the flush.
 */
export function viewLatest<T>(store: T): T {
  if (isServer || !isObject(store)) return store;
  const node = toNode(store);
  return hasProxy(node) || isMapOrSet(node) ? (createView(node) as T) : store;
}
