import { copy, draftBehind, isContainer, isPlain } from "@x/core";
import type { Edit } from "@x/core";
import type { Action } from "./action.types.ts";
import { fillRecord } from "./fill-record.ts";
import { Replacement } from "./replace-with.ts";

export type RawMutator = (state: unknown, action: Action) => unknown;

/** Holds the state under one key, so that the state itself can be replaced like any other value. */
export type Root = { state: unknown };

/** The key of an action's own recipe, which runs in place of the mutator. */
export const RECIPE: unique symbol = /* @__PURE__ */ Symbol.for("@x/mutant.recipe");

/** Changes a draft of the root. A function that it returns runs once the changes are written. */
export type Recipe = (root: Root) => unknown;

export interface RecipeAction extends Action {
  [RECIPE]?: Recipe;
}

/** The edit whose mutator is running. Mutators are synchronous and never nest. */
let running: Edit | undefined;

/** The last result of `declareWhole`, and how many assignments had been made by then. */
let declared: { state: unknown; writes: number | undefined } | undefined;

/**
 * Marks `state` as a whole state, so that the mutators which wrap this one and return its result
 * are not judged by the usual rule. The mark lapses at the next assignment.
 */
export function declareWhole<State>(state: State): State {
  declared = { state, writes: running?.writes };
  return state;
}

export function refuseInMutator(): void {
  if (running) throw new Error("A mutator cannot dispatch. Use an effect or a thunk.");
}

export function runMutating<T>(edit: Edit, body: () => T): T {
  running = edit;
  try {
    return body();
  } finally {
    running = declared = undefined;
  }
}

/** A copy of `value` that a mutator may change. Outside a store it is plain data. */
export const ownCopy = (value: unknown): unknown =>
  running && isContainer(value)
    ? running.show(running.take(running.copyToChange(value)))
    : copy(value);

/** What one slice stores is its own, even if another stores the same payload. */
export function beginSlice(): void {
  if (running) running.group++;
}

const isNewDraft = (value: unknown): boolean => !!draftBehind(value)?.isNew;

/** Runs `mutator`, and returns the state after it: the same one, or the one that it returned. */
export function nextState(mutator: RawMutator, state: unknown, action: Action): unknown {
  const { writes, writesToNew } = running ?? {};
  declared = undefined as typeof declared;
  const result = mutator(state, action);
  if (result instanceof Replacement) return declareWhole(result.state);
  if (declared && declared.state === result && declared.writes === running?.writes) return result;
  if (result === undefined || result === state) return state;
  if (result instanceof Promise) {
    throw new TypeError(`The mutator for "${action.type}" is async. Use a thunk.`);
  }
  if (!isContainer(state)) return result;
  if (!isContainer(result)) return state;
  // `state => state.list.pop()` returns an object too, but it has assigned. Filling in a default
  // assigns nothing to a state that is being reset.
  const isNew = isNewDraft(state)
    ? !draftBehind(result) && writesToNew === running!.writesToNew
    : (!draftBehind(result) || isNewDraft(result)) && writes === running?.writes;
  if (isNew && Array.isArray(result) !== Array.isArray(state)) {
    throw new TypeError(
      `The mutator for "${action.type}" returned an array for an object, or the reverse. Return nothing, or a whole state.`,
    );
  }
  return isNew ? result : state;
}

/** Makes `next` the state. The root keeps its identity if it can, as it may be destructured. */
export function setState(root: Root, next: unknown): void {
  const { state } = root;
  if (!isPlain(state) || !isPlain(next) || Array.isArray(state) !== Array.isArray(next)) {
    root.state = next;
    return;
  }
  // A reducer may keep the old state inside the new one, where it must not change.
  // A part of the old state is read through its draft, which holds this action's changes to it.
  const shallow = !draftBehind(next) ? next : Array.isArray(next) ? next.slice() : { ...next };
  const parts = running!.copyToChange(shallow as typeof next, state);
  fillRecord(state, parts, (key) => parts[key]);
  if (Array.isArray(state)) state.length = parts.length as number;
}
