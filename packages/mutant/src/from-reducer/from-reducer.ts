import { asData, copyGraph, draftBehind, isStored, readStored, toNode } from "@x/core";
import type { Edit } from "@x/core";
import type { Action, UnknownAction } from "../action.types.ts";
import { current } from "../current.ts";
import { declareWhole, runningEdit } from "../mutation.ts";
import type { FillingMutator } from "../mutator.types.ts";
import { reducerEdits } from "./reducer-edits.ts";
import { writeResult } from "./write-result.ts";

/**
 * A mutator from a Redux reducer. The reducer gets frozen, plain data, and its result is the state.
 * Only what differs is written, so an edited row stays the same object, and keeps its DOM.
 *
 * @example
 * const store = createMutantStore(combineMutators({ todos: fromReducer(todosSlice.reducer) }));
 */
export function fromReducer<State, A extends Action = UnknownAction>(
  reducer: (state: NoInfer<State> | undefined, action: A) => State,
): FillingMutator<State, A>;
export function fromReducer(reducer: (state: unknown, action: Action) => unknown): unknown {
  if (typeof reducer !== "function") {
    throw new TypeError("fromReducer takes a function. For a slice, pass its .reducer.");
  }
  return (state: unknown, action: Action): unknown => {
    const edit = runningEdit();
    if (!edit) return reducer(state, action);
    const before = current(state);
    const after = reducer(before, toPlainAction(action, edit));
    if (after === undefined || after instanceof Promise) {
      throw new TypeError(
        `The reducer returned ${after ? "a promise" : "undefined"} for "${action.type}". Return the state, or null for none.`,
      );
    }
    if (after === before) return declareWhole(state);
    reducerEdits.add(edit);
    return declareWhole(draftBehind(state) ? writeResult(state, before, after) : after);
  };
}

/** Each reducer of an edit gets the same copy, so a payload is copied once. */
const plainActions = /* @__PURE__ */ new WeakMap<Edit, { given: Action; plain: Action }>();

/**
 * Immer freezes what a reducer keeps, so that must be neither the store's nor the caller's. A part
 * of the store becomes the very object that stands for it in the reducer's state.
 */
function toPlainAction(given: Action, edit: Edit): Action {
  const known = plainActions.get(edit);
  if (known?.given === given) return known.plain;
  const plain = copyGraph(given, {
    asData,
    keep: (part) => (isStored(part) ? current(part) : Object.isFrozen(part) && part),
    identify: toNode,
    readStored,
    isStored,
  });
  plainActions.set(edit, { given, plain });
  return plain;
}
