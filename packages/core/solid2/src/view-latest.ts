import { $PROXY, getObserver } from "solid-js";
import { isServer } from "./reactivity.ts";
import { hasProxy, runUpdate, seesPendingWrites, toNode } from "./store.ts";
import type { Node } from "./store.ts";

const views = /* @__PURE__ */ new WeakMap<Node, Node>();

const ITERATORS: PropertyKey[] = ["values", "entries", "keys", "forEach", Symbol.iterator];

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value?.constructor === Map || value?.constructor === Set;

/** Computations keep Solid's timing, and an update sees pending writes by itself. */
const needsView = (): boolean => !getObserver() && !seesPendingWrites();

const readLatest = <T>(read: () => T): T => (needsView() ? runUpdate(read) : read());

const viewPart = (value: unknown): unknown => (needsView() ? viewLatest(value) : value);

/** Calls a built-in method of an array or a collection so that its items are views too. */
function callMethod(node: Node, name: PropertyKey, args: unknown[]): unknown {
  const method = node[name] as (...args: unknown[]) => unknown;
  if (!needsView()) return method.apply(node, args.map(toNode));
  if (Array.isArray(node)) {
    // Searches compare identities, so the item that is sought must be a view as well.
    const isSearch = name === "includes" || name === "indexOf" || name === "lastIndexOf";
    return method.apply(viewLatest(node), isSearch ? args.map(viewPart) : args);
  }
  if (!ITERATORS.includes(name)) {
    return viewPart(method.apply(node, args));
  }
  const items = [...(node as unknown as Iterable<unknown[]>)];
  const viewed = node.get
    ? new Map(items.map(([key, value]) => [key, viewPart(value)]))
    : new Set(items.map(viewPart));
  return Reflect.apply(Reflect.get(viewed, name), viewed, args);
}

/**
 * A read-only view of `store` that shows each write at once, for code that outlives an update:
 * thunks, effects, and handlers after an `await`. Each read is an update of its own, so that the
 * code between two reads may flush or render.
 */
export function viewLatest<T>(store: T): T {
  if (isServer || typeof store !== "object" || !store) return store;
  const node = toNode(store) as Node;
  if (!hasProxy(node) && !isCollection(node)) return store;
  let view = views.get(node);
  if (!view) {
    view = new Proxy(node, {
      get(_, key) {
        if (key === $PROXY) return node;
        const value = readLatest(() => node[key]);
        if (typeof value !== "function") return typeof key === "symbol" ? value : viewPart(value);
        const isBuiltIn = key !== "constructor" && (Array.isArray(node) || isCollection(node));
        return isBuiltIn ? (...args: unknown[]) => callMethod(node, key, args) : value;
      },
      has: (_, key) => readLatest(() => key in node),
      ownKeys: () => readLatest(() => Reflect.ownKeys(node)),
      getOwnPropertyDescriptor: (_, key) =>
        readLatest(() => Reflect.getOwnPropertyDescriptor(node, key)),
    });
    views.set(node, view);
  }
  return view as T;
}
