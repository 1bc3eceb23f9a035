// Solid 2 lets a mutator assign to a row in its payload, past the draft. The page would show that
// write and later mutators would miss it, so it is repeated on the draft.
import {
  dataOf,
  expose,
  hasProxy,
  isObject,
  isPlain,
  metDraft,
  orNothing,
  ownValue,
  toNode,
  unwrapStore,
} from "@x/core";
import type { Edit, Node } from "@x/core";
import type { Action } from "./action.types.ts";

/** Only a comparison finds such a write, and a payload may be the whole state, so it has a bound. */
const MAX_KEYS = 200;

/** The nodes of the store that `payload` is or holds, unless it is too large. */
function findNodes(edit: Edit, payload: Node): Node[] | undefined {
  const nodes: Node[] = [];
  const found = new Set<Node>().add(payload);
  let room = MAX_KEYS;
  for (const value of found) {
    const node = edit.nodeOf(value);
    if (!node && hasProxy(value)) continue;
    const data = node ? dataOf(node) : value;
    if (!isPlain(data)) continue;
    if (Array.isArray(data) && data.length > room) return undefined;
    if (node) nodes.push(node);
    for (const key in data) {
      if (!room--) return undefined;
      const part = ownValue(data, key);
      if (isObject(part)) found.add(part);
    }
  }
  return nodes;
}

/** The keys at which Solid may hold another value than we do. Its snapshot is far quicker than its proxy. */
function findSuspects(node: Node): string[] {
  const shown = unwrapStore(expose(node));
  if (shown === node) return [];
  const latest = dataOf(node);
  const differs = (key: string): boolean =>
    !Object.hasOwn(shown, key) || !Object.is(ownValue(shown, key), ownValue(latest, key));
  const added = Object.keys(shown).filter((key) => !Object.hasOwn(latest, key));
  return [...added, ...Object.getOwnPropertyNames(latest).filter(differs)];
}

function repeatWrites(edit: Edit, node: Node): void {
  // In an array that was written both ways, an index means two things.
  if (Array.isArray(node) && metDraft(edit, node)?.isWritten) return;
  const latest = dataOf(node);
  for (const key of findSuspects(node)) {
    // Unlike a plain read, this joins no transition.
    const property = Object.getOwnPropertyDescriptor(expose(node), key);
    // Solid goes on describing a key as a getter once it has been one.
    if (property && !("value" in property)) continue;
    if (!property) delete (edit.show(node) as Node)[key];
    else if (
      !Object.hasOwn(latest, key) ||
      !Object.is(toNode(property.value), ownValue(latest, key))
    )
      (edit.show(node) as Node)[key] = property.value;
  }
}

/** Repeats on the drafts what a mutator wrote to the parts of the store that `action` holds. */
export function takePayloadWrites(edit: Edit, action: Action): void {
  for (const key in action) {
    const payload: unknown = action[key as keyof Action];
    if (!isObject(payload)) continue;
    // It may hold an object that throws at a look, such as another origin's window.
    for (const node of orNothing(() => findNodes(edit, payload)) ?? []) repeatWrites(edit, node);
  }
}
