import type { Node } from "#solid";
import { checkKey, isIndex, MARK } from "../node.ts";
import type { Key } from "../node.ts";
import { collectionMember } from "./collection-draft.ts";
import { DRAFT } from "./draft.ts";
import type { Draft } from "./draft.ts";

/** The proxy's target. It is not the node, whose fixed properties would bind the traps. */
type Shell = { [DRAFT]: Draft };

/** Traps get every index as a string; drafts and patches use numbers. */
function toKey({ node }: Draft, key: string | symbol): Key {
  return Array.isArray(node) && typeof key === "string" && isIndex(key) ? +key : key;
}

/** A getter or setter as the user wrote it. Solid 1 binds the node's own to the store. */
function accessorOf(draft: Draft, key: Key): PropertyDescriptor | undefined {
  const original = draft.standing === "loose" ? draft.node : draft.original;
  if (!original || draft.written?.has(key) || draft.removed?.has(key)) return undefined;
  const [own, given] = [draft.node, original].map((holder) =>
    Object.getOwnPropertyDescriptor(holder, key),
  );
  return own && !("value" in own) ? given : undefined;
}

const lengthOf = (draft: Draft): number => draft.read("length") as number;

function has(draft: Draft, key: Key): boolean {
  return typeof key === "number" ? key < lengthOf(draft) : draft.has(key);
}

/** `indexOf` and its kin, which also find an item that was read from the store. */
function search(draft: Draft, name: "includes" | "indexOf" | "lastIndexOf"): unknown {
  const { editor } = draft;
  return (item: unknown, ...from: [number?]) =>
    Array.from({ length: lengthOf(draft) }, (_, index) => editor.identify(draft.peek(index)))[name](
      editor.identify(item),
      ...from,
    );
}

function writeToArray(draft: Draft, key: Key, value: unknown): void {
  const length = lengthOf(draft);
  if (key === "length" && value === (value as number) >>> 0) {
    for (let index = value as number; index < length; index++) draft.write(index, undefined);
  } else if (typeof key !== "number") {
    throw new RangeError(
      `Cannot set "${String(key)}" of an array. Use an index or a valid length.`,
    );
  } else if (key >= length) draft.write("length", key + 1);
  draft.write(key, value);
}

function set({ [DRAFT]: draft }: Shell, name: string | symbol, value: unknown): boolean {
  const key = toKey(draft, name);
  checkKey(key);
  const accessor = accessorOf(draft, key);
  if (accessor ? !accessor.set : draft.isCollection) {
    throw new TypeError(
      `Cannot set "${String(key)}" of a collection, or over a getter. Use set(), or add a setter.`,
    );
  }
  if (accessor) accessor.set!.call(draft.proxy, value);
  else if (Array.isArray(draft.node)) writeToArray(draft, key, value);
  else draft.write(key, value);
  return true;
}

const traps: ProxyHandler<Shell> = {
  get({ [DRAFT]: draft }, name) {
    const { node } = draft;
    if (name === DRAFT) return draft;
    if (name === MARK) return node[MARK];
    if (draft.isCollection) return collectionMember(draft, name);
    if (name === "__proto__") return undefined;
    const key = toKey(draft, name);
    const accessor = accessorOf(draft, key);
    if (accessor) return accessor.get?.call(draft.proxy);
    // Hidden symbols are Solid's, and would make the draft pass for the store.
    if (typeof key === "symbol" && !draft.written?.has(key) && !isListed(node, key)) {
      return Object.getPrototypeOf(node)?.[key];
    }
    const value = draft.read(key);
    if (value !== undefined || draft.has(key)) return value;
    if (Array.isArray(node) && (key === "includes" || key === "indexOf" || key === "lastIndexOf")) {
      return search(draft, key);
    }
    // `state.constructor.prototype` must lead nowhere. Array methods do without it.
    return key === "constructor" ? undefined : Object.getPrototypeOf(node)?.[key];
  },
  set,
  defineProperty: (shell, name, property) =>
    "value" in property && set(shell, name, property.value),
  deleteProperty({ [DRAFT]: draft }, name) {
    const key = toKey(draft, name);
    if (typeof key !== "number") draft.remove(key);
    else if (has(draft, key)) draft.write(key, undefined);
    return true;
  },
  has: ({ [DRAFT]: draft }, name) =>
    has(draft, toKey(draft, name)) || name in (Object.getPrototypeOf(draft.node) ?? {}),
  ownKeys: ({ [DRAFT]: draft }) =>
    Array.isArray(draft.node)
      ? [...Array.from({ length: lengthOf(draft) }, (_, index) => `${index}`), "length"]
      : draft.isCollection
        ? []
        : ([...draft.keys()] as string[]),
  getOwnPropertyDescriptor({ [DRAFT]: draft }, name) {
    const key = toKey(draft, name);
    if (!has(draft, key)) return undefined;
    const listed = key !== "length" || !Array.isArray(draft.node);
    const property = accessorOf(draft, key) ?? { value: draft.read(key), writable: true };
    return { ...property, enumerable: listed, configurable: listed };
  },
  // Immer freezes what a Redux Toolkit reducer returns, drafts included. This proxy then becomes a
  // plain copy, which can be frozen, and the draft gets a new one.
  preventExtensions(shell) {
    const draft = shell[DRAFT];
    Object.defineProperty(Object.assign(shell, draft.proxy), DRAFT, { enumerable: false });
    Object.setPrototypeOf(this, null);
    attachProxy(draft);
    return Reflect.preventExtensions(shell);
  },
  getPrototypeOf: ({ [DRAFT]: draft }) => Object.getPrototypeOf(draft.node),
};

const isListed = (node: Node, key: Key): boolean => ({}).propertyIsEnumerable.call(node, key);

/** Gives `draft` what a mutator holds in place of its node. */
export function attachProxy(draft: Draft): void {
  const shell = Object.assign(Array.isArray(draft.node) ? [] : {}, { [DRAFT]: draft });
  draft.proxy = new Proxy<Shell>(shell, Object.create(traps));
}
