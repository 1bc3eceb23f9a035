// The dev build's warning for a mutator that writes to a part of the store past its draft.
import { expose, forEachObject, isPlain, orNothing, ownAccessor, watchData } from "@x/core";
import type { Node, Store } from "@x/core";
import type { Action } from "./action.types.ts";
import { nextState } from "./mutation.ts";
import type { RawMutator } from "./mutation.ts";

/** The parts of the store that `action` holds, itself or in an object such as its payload. */
function findParts(value: Node, store: Store, depth = 2): Node[] {
  const parts: Node[] = [];
  const visit = (part: Node): void => {
    const node = store.nodeOf(part);
    if (node) parts.push(node);
    else if (depth > 1 && isPlain(part) && !store.isStored(part))
      findParts(part, store, depth - 1).forEach((found) => parts.push(found));
  };
  forEachObject(value, visit, { get: (key) => ownAccessor(value, key) });
  return parts.filter(isPlain);
}

/** `nextState`, for the mutator of a whole store. */
export function nextStateWatchingPayload(
  mutator: RawMutator,
  state: unknown,
  action: Action,
  store: Store,
): unknown {
  const parts = (isPlain(action) && orNothing(() => findParts(action, store))) || [];
  const checks = parts.map((node) => watchData(expose(node)));
  const result = nextState(mutator, state, action);
  if (checks.some((hasChanged) => hasChanged())) {
    console.warn(
      `[@x/mutant] The mutator for "${String(action.type)}" wrote to its payload, which is a part of the store. Readers see that write, but later mutators, undo and persist do not. Find the object in the draft, and change it there.`,
    );
  }
  return result;
}
