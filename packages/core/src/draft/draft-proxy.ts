import { isDev } from "../is-dev.ts";
import { checkKey, isIndex, MARK } from "../values/kinds.ts";
import type { Key, Node } from "../values/kinds.ts";
import { ownAccessor, shallowCopy } from "../values/parts.ts";
import { arrayMethod, lengthOf, writeToArray } from "./array-draft.ts";
import { collectionMember } from "./collection-draft.ts";
import { DRAFT, draftBehind } from "./draft.ts";
import type { Draft } from "./draft.ts";
import { clearPreview, registerShell, updatePreview } from "./preview.ts";

/** Traps get every index as a string; drafts and patches use numbers. */
const toKey = (draft: Draft, name: string | symbol): Key =>
  draft.isArray && typeof name === "string" && isIndex(name) ? +name : name;

/** The getter or setter at `key`, as the user wrote it. Solid 1 binds the node's own to the store. */
function accessorOf(draft: Draft, key: Key): PropertyDescriptor | undefined {
  if (draft.isNew) return ownAccessor(draft.data, key);
  const accessor = draft.accessors?.get(key);
  return accessor && !draft.written?.has(key) && !draft.removed?.has(key) ? accessor : undefined;
}

/**
 * Stands in for `Object` or `Array` as a draft's `constructor`. Libraries can test it and call it,
 * but `draft.constructor.prototype` leads nowhere.
 */
const guardConstructor = (type: ObjectConstructor | ArrayConstructor): unknown =>
  new Proxy(type.bind(undefined), {
    get: (_, key) =>
      key === Symbol.hasInstance
        ? (value: unknown) => value instanceof type
        : key === "name" || key === Symbol.species
          ? Reflect.get(type, key)
          : undefined,
  });
const guardedObject = /* @__PURE__ */ guardConstructor(Object);
const guardedArray = /* @__PURE__ */ guardConstructor(Array);

/** What Node prints for a draft. It looks at a proxy's target, past the traps. */
const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
function inspect(this: Node): unknown {
  // With `showProxy` it is called for the shell too.
  return draftBehind(this) && shallowCopy(this);
}

/** A property of the shell that the traps must report as it is. */
function findFixed(shell: Node, key: Key): PropertyDescriptor | undefined {
  const property = Object.getOwnPropertyDescriptor(shell, key);
  return property?.configurable ? undefined : property;
}

/**
 * The proxy's target is a shell, as the node's fixed properties would bind the traps. Its own
 * are an array's `length`, and the hidden keys that Solid 1's `reconcile` puts on what it writes to.
 */
class Traps implements ProxyHandler<Node> {
  constructor(readonly draft: Draft) {}

  get(shell: Node, name: string | symbol): unknown {
    const { draft } = this;
    // The hot path, as in a comparator: a primitive of an object that the edit has not changed.
    if (
      typeof name === "string" &&
      !(draft.isWritten || draft.accessors || draft.isNew || draft.isCollection)
    ) {
      const value = draft.data[name];
      if (typeof value === "number" || typeof value === "string" || typeof value === "boolean")
        return value;
    }
    if (typeof name === "symbol") {
      // Another package's copy of this code must take the draft for a part of some other store.
      if (name === DRAFT || name === MARK) return name === DRAFT ? draft : DRAFT;
      if (!draft.isCollection && !isListed(draft, name))
        return findFixed(shell, name)?.value ?? Object.getPrototypeOf(draft.data)?.[name];
    }
    if (name === "__proto__") return undefined;
    // Its `constructor` is the real one, by which release 0.1 tells a Map from a Set.
    if (draft.isCollection) return collectionMember(draft, name);
    const key = toKey(draft, name);
    const accessor = accessorOf(draft, key);
    // A getter may go through the store and not through `this`.
    if (accessor) return draft.showPart(accessor.get?.call(draft.proxy));
    const value = draft.read(key);
    if (value !== undefined || draft.has(key)) return value;
    const inherited: unknown = Object.getPrototypeOf(draft.data)?.[key];
    if (key === "constructor") return inherited && (draft.isArray ? guardedArray : guardedObject);
    return (draft.isArray && arrayMethod(draft, key)) || inherited;
  }

  set(_: Node, name: string | symbol, value: unknown): boolean {
    const { draft } = this;
    const key = toKey(draft, name);
    checkKey(key);
    const accessor = accessorOf(draft, key);
    if (accessor ? !accessor.set : draft.isCollection) {
      throw new TypeError(
        `Cannot set "${String(key)}" of a collection, or over a getter. Use set(), or add a setter.`,
      );
    }
    if (accessor) accessor.set!.call(draft.proxy, value);
    else if (draft.isArray) writeToArray(draft, key, value);
    else draft.write(key, value);
    return true;
  }

  defineProperty(shell: Node, name: string | symbol, property: PropertyDescriptor): boolean {
    return typeof name === "symbol" && !property.enumerable
      ? Reflect.defineProperty(shell, name, property)
      : "value" in property && this.set(shell, name, property.value);
  }

  deleteProperty(_: Node, name: string | symbol): boolean {
    this.draft.remove(toKey(this.draft, name));
    return true;
  }

  has(shell: Node, name: string | symbol): boolean {
    const { draft } = this;
    if (name in (Object.getPrototypeOf(draft.data) ?? {})) return true;
    return typeof name === "symbol"
      ? isListed(draft, name) || !!findFixed(shell, name)
      : !draft.isCollection && draft.has(toKey(draft, name));
  }

  ownKeys(shell: Node): (string | symbol)[] {
    const { draft } = this;
    const fixed = Reflect.ownKeys(shell).filter((key) => findFixed(shell, key));
    if (draft.isCollection) return fixed;
    return [...(draft.isArray ? Object.keys(draft.toItems()) : draft.keys()), ...fixed] as string[];
  }

  getOwnPropertyDescriptor(shell: Node, name: string | symbol): PropertyDescriptor | undefined {
    const { draft } = this;
    const key = toKey(draft, name);
    const fixed = findFixed(shell, name);
    if (fixed) return name === "length" ? { ...fixed, value: lengthOf(draft) } : fixed;
    if (draft.isCollection || !(typeof key === "symbol" ? isListed(draft, key) : draft.has(key)))
      return undefined;
    const property = accessorOf(draft, key) ?? { value: draft.read(key), writable: true };
    return { ...property, enumerable: true, configurable: true };
  }

  // Immer freezes what a Redux Toolkit reducer returns, drafts included. This proxy then becomes a
  // plain copy, which can be frozen, and the draft gets a new one.
  preventExtensions(shell: Node): boolean {
    const { draft } = this;
    delete shell[INSPECT];
    const values = { ...draft.proxy };
    if (isDev) clearPreview(draft);
    Object.defineProperty(Object.assign(shell, values), DRAFT, { value: draft });
    Object.setPrototypeOf(this, null);
    attachProxy(draft);
    return Reflect.preventExtensions(shell);
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.draft.data);
  }
}

/** The dev build's traps. What they report lets a warning tell a slip from an ordinary recipe. */
class ReportingTraps extends Traps {
  override get(shell: Node, name: string | symbol): unknown {
    const { scope, proxy, isArray, isCollection } = this.draft;
    const value = super.get(shell, name);
    scope.onAccess?.("get", proxy, name, value);
    if (!(name === "splice" ? isArray : name === "get" && isCollection && value)) return value;
    return (...args: unknown[]) => {
      const result: unknown = Reflect.apply(value as () => unknown, proxy, args);
      scope.onAccess?.("call", proxy, name, result);
      return result;
    };
  }

  override set(shell: Node, name: string | symbol, value: unknown): boolean {
    this.draft.scope.onAccess?.("set", this.draft.proxy, name, value);
    super.set(shell, name, value);
    updatePreview(this.draft);
    return true;
  }
}

/** Whether a symbol is part of the data. The hidden ones would make a draft pass for the store. */
const isListed = (draft: Draft, key: symbol): boolean =>
  draft.written?.has(key) ||
  (!draft.removed?.has(key) && !!Object.getOwnPropertyDescriptor(draft.data, key)?.enumerable);

/** Gives `draft` what a recipe holds in place of its node. */
export function attachProxy(draft: Draft): void {
  const shell = (draft.isArray ? [] : {}) as Node;
  shell[INSPECT] = inspect;
  if (isDev) registerShell(draft, shell);
  draft.proxy = new Proxy(shell, new (isDev ? ReportingTraps : Traps)(draft));
}
