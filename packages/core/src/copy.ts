import { keepOpaque, toNode } from "#solid";
import type { Node } from "#solid";
import type { Home } from "./home.ts";
import { checkKey, isContainer, isObject, isPlain, isStored, MARK, PUT } from "./node.ts";
import type { Key } from "./node.ts";

/** Solid's `unwrap` and `reconcile`, and every serialiser, recurse: this leaves them stack. */
const MAX_DEPTH = 2000;

/** A hidden property of a node with accessors: the object that it was copied from. */
export const ORIGINAL: unique symbol = /* @__PURE__ */ Symbol();

type Put = (key: unknown, value: unknown) => void;

/**
 * Copies plain objects, arrays, Map and Set, keeping the shape of cycles and shared references.
 *
 * With a `home`, the copy is ready to be written into that store, and parts that are in it already
 * are not entered. Without one it is plain data. `copies` maps each original to its copy.
 */
export const copy = <T>(value: T, home?: Home, copies?: Map<unknown, Node>): T =>
  isObject(value) ? copyGraph(value, home, copies) : value;

function copyGraph<T>(root: T, home?: Home, seen = new Map<unknown, Node>()): T {
  const queue: [source: Node, target: Node, depth: number][] = [];
  const entries: [collection: Node, key: unknown, value: unknown][] = [];

  const visit = (value: unknown, depth: number): unknown => {
    if (!isContainer(value)) {
      keepOpaque(value);
      return value;
    }
    const source = toNode(home?.unwrap?.(value) ?? value);
    const known = home?.own(value) ?? seen.get(source);
    if (known) return known;
    if (home && depth > MAX_DEPTH) {
      throw new RangeError(`State is nested over ${MAX_DEPTH} levels. Flatten it.`);
    }
    const target = (
      Array.isArray(source)
        ? Array(source.length)
        : isPlain(source)
          ? Object.create(Object.getPrototypeOf(source))
          : (home?.createCollection?.(source) ??
            new ((source as Node).constructor as MapConstructor)())
    ) as Node;
    if (home) Object.defineProperty(target, MARK, { value: home.mark });
    seen.set(source, target);
    queue.push([source, target, depth + 1]);
    return target;
  };

  const result = visit(root, 1);
  for (const [source, target, depth] of queue) {
    if (!isPlain(source)) {
      for (const [key, value] of (source as Map<unknown, unknown>).entries()) {
        // A key or a member is found by identity, so the caller's own objects stay as they are.
        const held = home?.unwrap?.(key as Node) ?? key;
        entries.push([
          target,
          isStored(held) ? visit(key, depth) : held,
          (source as object) instanceof Map && visit(value, depth),
        ]);
      }
      continue;
    }
    // A store's getters are bound to it, so a copy from a store takes their values.
    const isInStore = isStored(source);
    for (const key of Reflect.ownKeys(source) as Key[]) {
      const property = Object.getOwnPropertyDescriptor(source, key)!;
      if (!property.enumerable) continue;
      checkKey(key);
      if (isInStore || "value" in property) target[key] = visit(source[key], depth);
      else {
        Object.defineProperty(target, key, { ...property, configurable: true });
        if (home) Object.defineProperty(target, ORIGINAL, { value: source });
      }
    }
  }
  // Last, because a key that was also copied as a value must become that copy.
  for (const [target, key, value] of entries) {
    ((target[PUT] ?? target.set ?? target.add) as Put).call(target, seen.get(key) ?? key, value);
  }
  return result as T;
}
