import { $PROXY, getObserver } from "solid-js";
import { isMapOrSet, isObject, isPlain } from "../../src/values/kinds.ts";
import type { Key, Node } from "../../src/values/kinds.ts";
import { createRecord, ownKeys, shallowCopy } from "../../src/values/parts.ts";
import {
  accessorAt,
  entryToNode,
  expose,
  hasProxy,
  isStored,
  keptLabelOf,
  labelOfNode,
  toNode,
} from "./nodes.ts";
import { isServer } from "./reactivity.ts";

/** Calls `read` with an object that holds the latest values of `node`. */
function withLatest<T>(node: Node, read: (data: Node) => T): T {
  if (!hasProxy(node)) return read(keptLabelOf(node)?.latest ?? node);
  const readProxy = (): T => read(entryToNode(node));
  const backing = labelOfNode(node)?.backing;
  return backing ? backing.readLatest(readProxy) : readProxy();
}

// Internal: a plain read in a setter ties the update to any transition that holds the key, so all
// else that is written in that tick would wait for it. Reading the key's descriptor does not.
function peek(node: Node, data: Node, key: Key): unknown {
  const property = Object.getOwnPropertyDescriptor(data, key);
  if (!property) return Object.getPrototypeOf(data)?.[key];
  if ("value" in property) return property.value;
  // Solid would wrap what a getter makes, which would then pass for a part of another store.
  const accessor = accessorAt(node, key);
  return accessor ? accessor.get?.call(createView(node)) : Reflect.get(data, key, createView(node));
}

/** Whether readers see `node` through a proxy. */
const isWrapped = (node: Node): boolean => hasProxy(node) || !!keptLabelOf(node);

/** The latest value of a key of `node`, or of any other object. */
export const peekKey = (node: Node, key: Key): unknown =>
  isWrapped(node) ? withLatest(node, (data) => peek(node, data, key)) : node[key];

/** A shallow copy of the latest values of `value`, if that is a part of a store. */
export function readStored(value: Node): Node | undefined {
  const node = toNode(value);
  const label = keptLabelOf(node);
  if (label && !label.accessors) return shallowCopy(label.latest ?? node);
  if (!isStored(node)) return undefined;
  if (!isWrapped(node)) return shallowCopy(node);
  return withLatest(node, (data) => {
    const isArray = Array.isArray(data);
    const copy = (isArray ? Array(peek(node, data, "length")) : createRecord(data)) as Node;
    for (const key of ownKeys(data)) if (key !== "__proto__") copy[key] = peek(node, data, key);
    return copy;
  });
}

const views = /* @__PURE__ */ new WeakMap<Node, Node>();

/** Computations keep Solid's timing, and in its store's setter a proxy shows the latest by itself. */
const needsView = (node: Node): boolean => !getObserver() && !labelOfNode(node)?.backing.isOpen;

const viewPart = (value: unknown): unknown =>
  isObject(value) && needsView(value) ? viewLatest(value) : expose(value);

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
  const known = views.get(node);
  if (known) return known;
  const proxy = expose(node);
  const read = <T>(from: (data: Node) => T): T =>
    getObserver() ? from(proxy) : withLatest(node, from);
  const get = (_: Node, key: Key): unknown => {
    if (key === $PROXY) return proxy;
    const value = getObserver() || typeof key === "symbol" ? proxy[key] : peekKey(node, key);
    if (typeof value !== "function") return typeof key === "symbol" ? value : viewPart(value);
    const isBuiltIn = key !== "constructor" && (Array.isArray(node) || !isPlain(node));
    return isBuiltIn ? (...args: unknown[]) => callMethod(node, key, value as never, args) : value;
  };
  const view = new Proxy(proxy, {
    get,
    has: (_, key) => read((data) => key in data),
    ownKeys: () => read(Reflect.ownKeys),
    getOwnPropertyDescriptor(_, key) {
      const property = read((data) => Reflect.getOwnPropertyDescriptor(data, key));
      if (isObject(property?.value)) property.value = expose(property.value);
      return property;
    },
  });
  views.set(node, view);
  return view;
}

/**
 * A read-only view of `store` that shows each write at once, for code that outlives an update:
 * thunks, effects, and handlers after an `await`. Solid's own proxy would show it after the flush.
 */
export function viewLatest<T>(store: T): T {
  if (isServer || !isObject(store)) return store;
  const node = toNode(store);
  return isWrapped(node) || isMapOrSet(node) ? (createView(node) as T) : store;
}
