import { checkKey, isContainer, isObject, isPlain } from "./kinds.ts";
import type { Accessors, Collection, Node } from "./kinds.ts";
import { copyItems, createCollection, createRecord, ownKeys, putEntry } from "./parts.ts";

/** What a caller knows of stores and drafts, which copying does not. */
export interface CopyRules {
  /** What stands for a value that came from the user, and not out of a store. It is asked first. */
  asData?(value: Node): Node;
  /** One identity for all the forms that an object may come in. */
  identify(value: Node): Node;
  /** What stands for `value` in the copy, if it is not to be copied. */
  keep?(value: Node): unknown;
  /** A shallow copy of `source` if it is part of a store, whose getters are bound to that store. */
  readStored(source: Node): Node | undefined;
  /** Whether `value` is part of a store. Of a Map's keys and a Set's members, only those are copied. */
  isStored(value: Node): boolean;
  /** Whether a frozen object gets a copy for each place that it is given in. */
  splitsFrozen?: boolean;
  createCollection?: ((like: Node) => Collection) | undefined;
  /** Called with each copy once its parts are in, or for a Map or a Set, before. */
  onCopy?(copy: Node, depth: number, accessors: Accessors | undefined): void;
  onOpaque?(value: Node): void;
  putEntry?(collection: Collection, key: unknown, value: unknown, isKeyCopied: boolean): void;
}

/** From each original to its copy. */
export type Copies = Map<unknown, Node>;

interface Task {
  source: Node;
  target: Node;
  depth: number;
  isStored: boolean;
  /** The copies within the frozen object that this one is, or is a frozen part of. */
  frozen: Copies | undefined;
}

/**
 * Copies plain objects, arrays, Map and Set, keeping the shape of cycles and shared references. It
 * works through a queue, so no depth overflows the stack.
 */
export function copyGraph<T>(root: T, rules: CopyRules, copies: Copies = new Map()): T {
  const tasks: Task[] = [];
  const entries: [collection: Collection, key: unknown, value: unknown][] = [];

  const visit = (given: unknown, parent?: Task): unknown => {
    if (!isObject(given)) return given;
    const value = (!parent?.isStored && rules.asData?.(given)) || given;
    const kept = rules.keep?.(value);
    if (kept) return kept;
    const original = rules.identify(value);
    const frozen =
      rules.splitsFrozen && Object.isFrozen(original) ? (parent?.frozen ?? new Map()) : undefined;
    const known = (frozen ?? copies).get(original);
    if (known) return known;
    if (!isContainer(original)) {
      rules.onOpaque?.(value);
      return value;
    }

    const stored = rules.readStored(original);
    const source = stored ?? original;
    const target = isPlain(source)
      ? (stored ?? (Array.isArray(source) ? copyItems(source) : createRecord(source)))
      : (rules.createCollection ?? createCollection)(source);
    copies.set(original, target as Node);
    frozen?.set(original, target);
    const depth = (parent?.depth ?? 0) + 1;
    const isStored = !!stored && rules.isStored(original);
    tasks.push({ source, target: target as Node, depth, isStored, frozen });
    return target;
  };

  const result = visit(root);
  for (const task of tasks) {
    const { source, target } = task;
    let accessors: Accessors | undefined;
    if (Array.isArray(target)) {
      target.forEach((item, index) => isObject(item) && (target[index] = visit(item, task)));
    } else if (isPlain(target)) {
      for (const key of ownKeys(source)) {
        checkKey(key);
        const property = source === target || Object.getOwnPropertyDescriptor(source, key)!;
        if (property === true || "value" in property) target[key] = visit(source[key], task);
        else {
          (accessors ??= new Map()).set(key, { ...property, configurable: true });
          Object.defineProperty(target, key, accessors.get(key)!);
        }
      }
    } else {
      for (const [key, value] of (source as Collection).entries()) {
        if (isObject(key) && rules.isStored(rules.identify(key))) visit(key, task);
        entries.push([target as Collection, key, source.get && visit(value, task)]);
      }
    }
    rules.onCopy?.(target, task.depth, accessors);
  }
  // Last, because a key that was also copied as a value must become that copy.
  for (const [target, key, value] of entries) {
    const held = isObject(key) ? (rules.keep?.(key) ?? rules.identify(key)) : key;
    const copy = copies.get(held);
    (rules.putEntry ?? putEntry)(target, copy ?? held, value, !!copy);
  }
  return result as T;
}
