import { AccessorValue, dataOf, expose } from "@x/core";
import type { Draft, DraftChange, Key, Node } from "@x/core";
import type { Change } from "./store.types.ts";

/**
 * A change as the engine makes it. Unlike a public `Change`, it may be a `splice`: a run of an
 * array's items, from the index `key`, with arrays as `value` and `previous`. Its objects are nodes,
 * and a getter is an `AccessorValue`. Each can be written to a draft as it is.
 */
export interface NodeChange {
  op: Change["op"] | "splice";
  node: Node;
  /** The keys from the root to `node`, the first of which is `state`. */
  path: Key[];
  /** Whether `path` led to `node` before the action too, and not only in the course of it. */
  isPlaced: boolean;
  key: Key;
  value: unknown;
  previous: unknown;
}

/** The method by which a subscriber hears of `NodeChange`s, which cost less than public ones. */
export const BEFORE_COMMIT: unique symbol = /* @__PURE__ */ Symbol();

export interface NodeObserver<A> {
  [BEFORE_COMMIT](action: A, changes: readonly NodeChange[], run: number, root: Node): void;
}

/** An array's latest items. Before a change is written, those are the items that it changes. */
export const itemsOf = (array: Node): unknown[] => dataOf(array) as unknown as unknown[];

/** Gives each change the path that its node had before the action, if the action came by that. */
export function locate(changes: readonly DraftChange[], root: Node): NodeChange[] {
  const indices = new Map<Draft, Map<unknown, Key>>();
  const findKey = (parent: Draft, { node, key }: Draft): Key | undefined => {
    if (parent.isNew) return undefined;
    if (key !== undefined && parent.previous(key) === node) return key;
    if (!parent.isArray) return undefined;
    // The action may have reordered the array before it read the item.
    if (!indices.has(parent))
      indices.set(
        parent,
        new Map(Array.from(parent.data as never, (item, index) => [item, index])),
      );
    return indices.get(parent)!.get(node);
  };
  return changes.map(({ draft, op, key, value, previous }) => {
    const path: Key[] = [];
    let isPlaced = true;
    let step = draft;
    for (; step.parent; step = step.parent) {
      const found = findKey(step.parent, step);
      isPlaced &&= found !== undefined;
      path.unshift(found ?? step.key!);
    }
    isPlaced &&= step.node === root;
    return { op, node: draft.node, path, isPlaced, key, value, previous };
  });
}

/** Calls `visit` for each key that `change` changes. Call it before the change is written. */
export function forEachKey(
  change: NodeChange,
  visit: (op: Change["op"], key: Key, value: unknown, previous: unknown) => void,
): void {
  const { op, node, key } = change;
  if (op !== "splice") {
    const read = (value: unknown): unknown =>
      value instanceof AccessorValue ? value.descriptor.get?.call(expose(node)) : value;
    return visit(op, key, read(change.value), read(change.previous));
  }
  // In the public form, an array gains items at its end, and loses them from there.
  const before = itemsOf(node);
  const added = change.value as unknown[];
  const growth = added.length - (change.previous as unknown[]).length;
  const [start, { length }] = [key as number, before];
  for (let index = start; index < (growth ? length + growth : start + added.length); index++) {
    const value = index - start < added.length ? added[index - start] : before[index - growth];
    if (index >= length) visit("add", index, value, undefined);
    else if (!Object.is(value, before[index])) visit("replace", index, value, before[index]);
  }
  for (let index = length; index-- > length + growth;)
    visit("remove", index, undefined, before[index]);
}

/** The public form of `changes`. Call it before they are written. */
export function toPublicChanges(changes: readonly NodeChange[]): Change[] {
  const result: Change[] = [];
  for (const change of changes) {
    const { node, isPlaced } = change;
    forEachKey(change, (op, key, value, previous) => {
      const path = [...change.path, key].slice(1);
      result.push({
        op,
        target: expose(node),
        path,
        isPlaced,
        value: expose(value),
        previous: expose(previous),
      });
    });
  }
  return result;
}
