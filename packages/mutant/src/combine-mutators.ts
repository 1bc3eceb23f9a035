import { checkKey, draftBehind } from "@x/core";
import type { Node } from "@x/core";
import type { Action } from "./action.types.ts";
import { beginSlice, declareWhole, nextState, ownCopy, toDraft } from "./mutation.ts";
import type { RawMutator } from "./mutation.ts";
import type { AnyMutator, Combined } from "./mutator.types.ts";

/** A mutator that lists the action types it handles is skipped for all others. */
export type IndexedMutator = RawMutator & { types?: readonly string[] };

type Entry = [key: string, mutator: IndexedMutator];

/**
 * One mutator from several, each with its own key of the state. Other keys are kept.
 *
 * @example
 * const store = createMutantStore(combineMutators({ counter, todos: todos.mutator }));
 */
export function combineMutators<Mutators extends Record<keyof Mutators, AnyMutator>>(
  mutators: Mutators,
): Combined<Mutators>;
export function combineMutators(mutators: object): unknown {
  const all: Entry[] = Object.entries(mutators);
  const always: Entry[] = [];
  const byType = new Map<string, Entry[]>();
  for (const entry of all) {
    const [key, mutator] = entry;
    checkKey(key);
    if (typeof mutator !== "function") {
      throw new TypeError(
        `The mutator for "${key}" is no function. For a slice, pass its .mutator.`,
      );
    }
    // Each list keeps the order of the keys.
    if (!mutator.types) for (const list of [always, ...byType.values()]) list.push(entry);
    for (const type of new Set(mutator.types))
      byType.set(type, [...(byType.get(type) ?? always), entry]);
  }

  const combined = (given: unknown, action: Action): Node => {
    const state = (given == null ? {} : toDraft(given)) as Node;
    // Every mutator runs where a slice may be missing, so that its default fills in: for the store's
    // own actions, and when a wrapping mutator has made this state or changed its keys.
    const draft = draftBehind(state);
    const isIntact = draft && !draft.isNew && !draft.isWritten;
    const reachesAll = !isIntact || action.type === "@@INIT" || action.type === "@@REPLACE";
    for (const [key, mutator] of reachesAll ? all : (byType.get(action.type) ?? always)) {
      beginSlice();
      const previous = state[key];
      const next = nextState(mutator, previous, action);
      if (next !== previous) state[key] = draftBehind(next) ? next : ownCopy(next);
    }
    return state === given && draft ? state : declareWhole(state);
  };
  return Object.assign(combined, always.length ? {} : { types: [...byType.keys()] });
}
