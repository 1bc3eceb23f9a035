import {
  asData,
  copyGraph,
  expose,
  forEachObject,
  hasSameParts,
  isContainer,
  isPlain,
  isStored,
  mapParts,
  readStored,
  toNode,
} from "@x/core";
import type { Key, Node } from "@x/core";

/**
 * Lets `change` alter a deep copy of `value`, and returns that copy with each part that did not
 * change swapped back for its original. So `value` is not altered, and untouched rows stay `===`.
 */
export function produceValue<T>(value: T, change: (value: T) => void): T {
  const copies = new Map<Node, Node>();
  const rules = { asData, identify: (part: Node) => part, readStored, isStored };
  const result = copyGraph(value, rules, copies);
  change(result);
  if (!isContainer(result)) return result;

  const originals = new Map<unknown, Node>([...copies].map(([original, copy]) => [copy, original]));
  const isSamePart = (part: unknown, before: unknown): boolean =>
    Object.is(toNode(originals.get(part) ?? part), toNode(before));
  const holders = new Map<Node, Node[]>([[result, []]]);
  const changed = new Set<unknown>([result]);
  for (const node of holders.keys()) {
    const original = originals.get(node);
    if (!original || !hasSameParts(node, original, isSamePart)) changed.add(node);
    forEachObject(node, (part) => {
      if (!isContainer(part) || isStored(part)) return;
      if (!holders.has(part)) holders.set(part, []);
      holders.get(part)!.push(node);
    });
  }
  for (const node of changed) holders.get(node as Node)!.forEach((holder) => changed.add(holder));

  const restore = (part: unknown): unknown =>
    (!changed.has(part) && expose(originals.get(part))) || part;
  for (const node of changed as Set<Node>) {
    const held: [Node, Key][] = [];
    forEachObject(node, (part, key) => restore(part) !== part && held.push([part, key]));
    // A new object may be frozen, and a key may be a getter.
    if (isPlain(node)) for (const [part, key] of held) Reflect.set(node, key, restore(part));
    else if (held.length) mapParts(node, restore);
  }
  return result;
}
