import { checkKey, isContainer, isObject, isRecord } from "./kinds.ts";
import type { Accessors, Collection, Key, Node } from "./kinds.ts";
import {
  copyItems,
  createCollection,
  createRecord,
  namedKeys,
  ownAccessor,
  ownKeys,
  putEntry,
} from "./parts.ts";

/** Short ways past the rules, for where those are slow to ask. */
export interface Shortcuts {
  /** Whether no store or draft knows `value`, so that it is data, and no rule need say so. */
  isUnknown(value: Node): boolean;
  /** Copies an item of an array and adds it to `copies`, or else gives nothing. */
  copyRow(item: Node, copies: Copies): Node | undefined;
}

/** Makes them for the store `mark`, if this Solid needs any. */
export type CopyShortcuts =
  ((mark: unknown, isDraft: (value: Node) => unknown) => Shortcuts | undefined) | undefined;

/** What a caller knows of stores and drafts, which copying does not. */
export interface CopyRules extends Partial<Shortcuts> {
  /** What stands for a value that came from the user, and not out of a store. */
  asData?(value: Node): Node;
  /** One identity for all the forms that an object may come in. */
  identify(value: Node): Node;
  /** What stands for `value` in the copy, if it is not to be copied. */
  keep?(value: Node): unknown;
  /** A shallow copy of `source` if it is part of a store, whose getters are bound to that store. */
  readStored(source: Node): Node | undefined;
  /** Whether `value` is part of a store. Of a Map's keys and a Set's members, only those are copied. */
  isStored(value: Node): boolean;
  /** Whether `value` is a constant, which gets a copy for each place that it is given in. */
  isConstant?: ((value: Node) => boolean) | undefined;
  createCollection?: ((like: Node) => Collection) | undefined;
  /** Called with each copy once its parts are in, or for a Map or a Set, before. */
  onCopy?(copy: Node, depth: number, accessors: Accessors | undefined): void;
  onOpaque?(value: Node): void;
  putEntry?(collection: Collection, key: unknown, value: unknown, isKeyCopied: boolean): void;
}

/** From each original to its copy. */
export type Copies = Map<unknown, Node>;

/** A copy that still holds the original's objects. */
type Task = [
  source: Node,
  target: Node,
  /** The keys, other than indices, at which it holds objects. */
  keys: Key[] | undefined,
  accessors: Accessors | undefined,
  depth: number,
  isStored: boolean | undefined,
  /** The copies within the constant that this one is, or is a part of. */
  constant: Copies | undefined,
];

/**
 * Copies plain objects, arrays, Map and Set, keeping the shape of cycles and shared references. It
 * works through a queue, so no depth overflows the stack. A flat row never enters that queue.
 */
export function copyGraph<T>(root: T, rules: CopyRules, copies: Copies = new Map()): T {
  const tasks: Task[] = [];
  const entries: [collection: Collection, key: unknown, value: unknown][] = [];

  const visit = (
    given: unknown,
    depth: number,
    isInStored?: boolean,
    inConstant?: Copies,
  ): unknown => {
    if (!isObject(given)) return given;
    const asked = rules.isUnknown?.(given) ? undefined : rules;
    const value = (!isInStored && asked?.asData?.(given)) || given;
    const kept = asked?.keep?.(value);
    if (kept) return kept;
    const original = asked?.identify(value) ?? value;
    const constant = rules.isConstant?.(original) ? (inConstant ?? new Map()) : undefined;
    const known = (constant ?? copies).get(original);
    if (known) return known;
    const isArray = Array.isArray(original);
    const hasKeys = !isArray && isRecord(original);
    if (!hasKeys && !isContainer(original)) {
      rules.onOpaque?.(value);
      return value;
    }

    const stored = asked?.readStored(original);
    const source = stored ?? original;
    const target = (
      hasKeys || isArray
        ? (stored ?? (hasKeys ? createRecord(source) : copyItems(source as never)))
        : (rules.createCollection ?? createCollection)(source)
    ) as Node;
    copies.set(original, target);
    constant?.set(original, target);

    let keys: Key[] | undefined;
    let accessors: Accessors | undefined;
    for (const key of hasKeys ? ownKeys(source) : isArray ? namedKeys(original) : []) {
      checkKey(key);
      const accessor = !stored && ownAccessor(source, key);
      if (accessor) {
        accessor.configurable = true;
        Object.defineProperty(target, key, accessor);
        (accessors ??= new Map()).set(key, accessor);
      } else if (isObject((target[key] = (isArray ? original : source)[key])))
        (keys ??= []).push(key);
    }
    if (hasKeys && !keys) rules.onCopy?.(target, depth, accessors);
    else {
      const isStored = stored && rules.isStored(original);
      tasks.push([source, target, keys, accessors, depth, isStored, constant ?? inConstant]);
    }
    return target;
  };

  const result = visit(root, 1);
  for (const [source, target, keys, accessors, depth, isStored, constant] of tasks) {
    const visitPart = (part: unknown): unknown => visit(part, depth + 1, isStored, constant);
    keys?.forEach((key) => (target[key] = visitPart(target[key])));
    if (Array.isArray(target)) {
      target.forEach(
        (item, index) =>
          isObject(item) && (target[index] = rules.copyRow?.(item, copies) ?? visitPart(item)),
      );
    } else if (!keys) {
      for (const [key, value] of (source as Collection).entries()) {
        if (isObject(key) && rules.isStored(rules.identify(key))) visitPart(key);
        entries.push([target as Collection, key, source.get && visitPart(value)]);
      }
    }
    rules.onCopy?.(target, depth, accessors);
  }
  // Last, because a key that was also copied as a value must become that copy.
  for (const [target, key, value] of entries) {
    const held = isObject(key) ? (rules.keep?.(key) ?? rules.identify(key)) : key;
    const copy = copies.get(held);
    (rules.putEntry ?? putEntry)(target, copy ?? held, value, !!copy);
  }
  return result as T;
}
