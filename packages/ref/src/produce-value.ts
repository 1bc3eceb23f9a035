import {
  asData,
  copyGraph,
  expose,
  forEachObject,
  hasSameParts,
  isContainer,
  isPlain,
  isRecord,
  isStored,
  mapParts,
  ownAccessor,
  ownKeys,
  readStored,
  toNode,
} from "@x/core";
import type { Key, Node } from "@x/core";
import { withSearchByOriginal } from "./search-by-original.ts";

/** The parts of a container, with each getter in the place of its value, so that none is called. */
function partsOf(node: Node): Node {
  if (!isRecord(node) || isStored(node)) return node;
  return Object.fromEntries(
    ownKeys(node).map((key) => [key, ownAccessor(node, key)?.get ?? node[key]]),
  );
}

/**
 * For each ref, the objects that a change put in while the value already held them, such as the
 * `tags` of a second `{ ...BLANK }`. Two writes made the two places, so a later change to one must not
 * reach the other.
 */
const putInAgainByRef = /* @__PURE__ */ new WeakMap<object, WeakSet<object>>();

/** Remembers the original of each copy. A constant has a copy for each place. */
class TracedCopies extends Map<unknown, Node> {
  readonly originals = new Map<unknown, Node>();

  override set(original: unknown, copy: Node): this {
    this.originals.set(copy, original as Node);
    return super.set(original, copy);
  }
}

/**
 * Lets `change` alter a deep copy of `value`, and returns that copy with each part that did not
 * change swapped back for its original. So `value` is not altered, and untouched rows stay `===`.
 * The copy is no draft, so that `structuredClone` and the like take it.
 */
export function produceValue<T>(ref: object, value: T, change: (value: T) => void): T {
  const putInAgain = putInAgainByRef.get(ref) ?? new WeakSet();
  putInAgainByRef.set(ref, putInAgain);
  const copies = new TracedCopies();
  const rules = {
    asData,
    identify: (part: Node) => part,
    readStored,
    isStored,
    isConstant: (part: Node) => Object.isFrozen(part) || putInAgain.has(part),
  };
  const result = copyGraph(value, rules, copies);
  const { originals } = copies;
  withSearchByOriginal(originals, () => change(result));
  if (!isContainer(result)) return result;

  const isSamePart = (part: unknown, before: unknown): boolean =>
    Object.is(toNode(originals.get(part) ?? part), toNode(before));
  const holders = new Map<Node, Node[]>([[result, []]]);
  const changed = new Set<unknown>([result]);
  for (const node of holders.keys()) {
    const [original, parts] = [originals.get(node), partsOf(node)];
    if (!original || !hasSameParts(parts, partsOf(original), isSamePart)) changed.add(node);
    forEachObject(parts, (part) => {
      if (!isContainer(part) || isStored(part)) return;
      if (!holders.has(part)) holders.set(part, []);
      holders.get(part)!.push(node);
    });
  }
  for (const node of holders.keys()) if (holders.has(copies.get(node)!)) putInAgain.add(node);
  for (const node of changed) holders.get(node as Node)!.forEach((holder) => changed.add(holder));

  const restore = (part: unknown): unknown =>
    (!changed.has(part) && expose(originals.get(part))) || part;
  for (const node of changed as Set<Node>) {
    const held: [Node, Key][] = [];
    forEachObject(partsOf(node), (part, key) => restore(part) !== part && held.push([part, key]));
    // A new object may be frozen.
    if (isPlain(node)) for (const [part, key] of held) Reflect.set(node, key, restore(part));
    else if (held.length) mapParts(node, restore);
  }
  return result;
}
