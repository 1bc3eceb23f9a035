import { toNode } from "#solid";
import type { Node } from "#solid";
import { checkKey, isObject, MARK } from "../node.ts";
import type { Key } from "../node.ts";
import { collectionMember } from "./collection-draft.ts";
import { DRAFT } from "./draft.ts";
import type { Draft } from "./draft.ts";

/** The proxy's target. It is not the node, whose fixed properties would bind the traps. */
type Shell = { [DRAFT]: Draft };

/** Traps get every index as a string; drafts and patches use numbers. */
function toKey({ node }: Draft, key: string | symbol): Key {
  return Array.isArray(node) && typeof key === "string" && `${+key >>> 0}` === key ? +key : key;
}

/** A getter or setter as the user wrote it. Solid 1 binds the node's own to the store. */
function accessorOf({ original }: Draft, key: Key): PropertyDescriptor | undefined {
  const property = original ? Object.getOwnPropertyDescriptor(original, key) : undefined;
  return property && !("value" in property) ? property : undefined;
}

const lengthOf = (draft: Draft): number => draft.read("length") as number;

function has(draft: Draft, key: Key): boolean {
  return typeof key === "number" ? key < lengthOf(draft) : draft.has(key);
}

/** `indexOf` and its kin, which also find an item that was read from the store. */
function search(draft: Draft, name: "includes" | "indexOf" | "lastIndexOf"): unknown {
  const identify = (item: unknown): unknown =>
    (isObject(item) && draft.editor.home.own(item)) || item;
  return (item: unknown, ...from: [number?]) =>
    Array.from({ length: lengthOf(draft) }, (_, index) =>
      // Not through `read`, which would make a draft of each item.
      draft.written?.has(index) ? identify(draft.written.get(index)) : toNode(draft.node[index]),
    )[name](identify(item), ...from);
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
  if (accessor)
    return Reflect.set(Object.defineProperty({}, key, accessor), key, value, draft.proxy);
  if (Array.isArray(draft.node)) writeToArray(draft, key, value);
  else if (draft.isCollection) return false;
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
  // A frozen shell would spoil the proxy for later edits.
  preventExtensions: () => false,
  getPrototypeOf: ({ [DRAFT]: draft }) => Object.getPrototypeOf(draft.node),
};

const isListed = (node: Node, key: Key): boolean => ({}).propertyIsEnumerable.call(node, key);

/** What a mutator holds in place of the draft's node. */
export function createDraftProxy(draft: Draft): Node {
  const shell = Object.assign(Array.isArray(draft.node) ? [] : {}, { [DRAFT]: draft });
  return new Proxy<Shell>(shell, traps);
}
