import { copy, draftBehind, isContainer, isDev, isPlain } from "@x/core";
import type { Edit } from "@x/core";
import type { Action } from "./action.types.ts";
import { fillRecord } from "./fill-record.ts";
import { WholeState } from "./replace-with.ts";
import { watchForSurprises } from "./surprises.ts";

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

export const runningEdit = (): Edit | undefined => running;

export function refuseInMutator(): void {
  if (running) throw new Error("A mutator cannot dispatch. Use an effect or a thunk.");
}

/** Says which edit's mutator is running, or that none is. */
export function setRunning(edit: Edit | undefined): void {
  running = edit;
  declared = undefined;
}

/** A copy of `value` that a mutator may change. Outside a store it is plain data. */
export const ownCopy = (value: unknown): unknown =>
  running && isContainer(value)
    ? running.show(running.take(running.copyToChange(value)))
    : copy(value);

/** A state that a wrapping mutator made may be a constant, which the edit must give back as it was. */
export const toDraft = (state: unknown): unknown =>
  !running || draftBehind(state)
    ? state
    : Object.isFrozen(state)
      ? ownCopy(state)
      : running.show(running.take(state));

/** What one slice stores is its own, even if another stores the same payload. */
export function beginSlice(): void {
  if (running) running.group++;
}

const isNewDraft = (value: unknown): boolean => !!draftBehind(value)?.isNew;

/** Runs `mutator`, and returns the state after it: the same one, or the one that it returned. */
export function nextState(mutator: RawMutator, state: unknown, action: Action): unknown {
  const writes = running?.writes;
  const writesToNew = running?.writesToNew;
  const checkOutcome = isDev && running && watchForSurprises(running, action.type);
  declared = undefined as typeof declared;
  const returned = mutator(state, action);
  const result = returned instanceof WholeState ? declareWhole(returned.takeOver(state)) : returned;
  if (declared && declared.state === result && declared.writes === running?.writes) {
    if (isDev && checkOutcome) checkOutcome();
    return result;
  }
  if (result === undefined && !isDev) return state;
  // Filling in a default assigns nothing to a state that is being reset.
  const hasAssigned = isNewDraft(state)
    ? writesToNew !== running?.writesToNew
    : writes !== running?.writes;
  const next = isNextState(result, state, hasAssigned, action) ? result : state;
  if (isDev && checkOutcome) checkOutcome({ state, result, next, hasAssigned });
  return next;
}

/** The rule for what a mutator returns. */
function isNextState(
  result: unknown,
  state: unknown,
  hasAssigned: boolean,
  { type }: Action,
): boolean {
  if (result === undefined || result === state) return false;
  if (result instanceof Promise) {
    throw new TypeError(`The mutator for "${type}" is async. Use a thunk.`);
  }
  if (!isContainer(state)) return true;
  // `state => state.list.pop()` returns an object too, but it has assigned.
  if (!isContainer(result) || hasAssigned) return false;
  const isPartOfState = draftBehind(result) && (isNewDraft(state) || !isNewDraft(result));
  if (isPartOfState) return false;
  if (Array.isArray(result) !== Array.isArray(state)) {
    throw new TypeError(
      `The mutator for "${type}" returned an array for an object, or the reverse. Return nothing, or a whole state.`,
    );
  }
  return true;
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
