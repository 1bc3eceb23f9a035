// Solid 2 lets a mutator assign to a row in its payload, past the draft. The page would show that
// write and later mutators would miss it, so it is repeated on the draft.
import { dataOf, expose, hasProxy, isObject, isPlain, orNothing, ownKeys, toNode } from "@x/core";
import type { Edit, Key, Node } from "@x/core";
import type { Action } from "./action.types.ts";

/** Only a comparison finds such a write, and a payload may be the whole state, so it has a bound. */
const MAX_KEYS = 200;

/** A key's value. No getter is called, and the read joins no transition. */
const peek = (holder: Node, key: Key): unknown =>
  Object.getOwnPropertyDescriptor(holder, key)?.value;

/** The nodes of the store that `action` holds, the nearest first. */
function findNodes(edit: Edit, action: Node): Node[] {
  const nodes: Node[] = [];
  const found = new Set([action]);
  let room = MAX_KEYS;
  for (const value of found) {
    const node = hasProxy(value) ? edit.nodeOf(value) : undefined;
    const data = node ? dataOf(node) : value;
    if (hasProxy(data) || !isPlain(data)) continue;
    const keys = Array.isArray(data) && data.length > room ? undefined : ownKeys(data);
    if (!keys || keys.length > room) continue;
    room -= keys.length;
    if (node) nodes.push(node);
    for (const key of keys) {
      const part = peek(data, key);
      if (isObject(part)) found.add(node ? expose(part) : part);
    }
  }
  return nodes;
}

/** Makes the draft of `node` differ from it at each key where Solid's proxy does. */
function repeatWrites(edit: Edit, node: Node): void {
  // In an array that was written both ways, an index means two things.
  if (Array.isArray(node) && edit.draftOf(node)?.isWritten) return;
  const [proxy, latest] = [expose(node), dataOf(node)];
  const keys = new Set([...ownKeys(latest), ...ownKeys(proxy)]);
  for (const key of Array.isArray(node) ? keys.add("length") : keys) {
    const property = Object.getOwnPropertyDescriptor(proxy, key);
    // Solid goes on describing a key as a getter once it has been one.
    if (property && !("value" in property)) continue;
    if (!property) delete (edit.show(node) as Node)[key];
    else if (!Object.hasOwn(latest, key) || !Object.is(toNode(property.value), peek(latest, key)))
      (edit.show(node) as Node)[key] = property.value;
  }
}

/** Repeats on the drafts what a mutator wrote to the parts of the store that `action` holds. */
export function takePayloadWrites(edit: Edit, action: Action): void {
  // A payload may hold an object that throws at a look, such as another origin's window.
  orNothing(() => findNodes(edit, action as never))?.forEach((node) => repeatWrites(edit, node));
}
