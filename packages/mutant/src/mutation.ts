import { copy, draftBehind, isContainer, isPlain } from "@x/core";
import type { Editor, Node } from "@x/core";
import type { Action } from "./action.types.ts";

export type RawMutator = (state: unknown, action: Action) => unknown;

/** Holds the state under one key, so that the state itself can be replaced like any other value. */
export type Root = { state: unknown };

/** The key of an action's own recipe, `(root) => void`, which runs in place of the mutator. */
export const RECIPE: unique symbol = /* @__PURE__ */ Symbol.for("@x/mutant.recipe");

export interface RecipeAction extends Action {
  [RECIPE]?: (root: Root) => void;
}

/** The editor whose mutator is running. Mutators are synchronous and never nest. */
let running: Editor | undefined;

export function refuseInMutator(): void {
  if (running) throw new Error("A mutator cannot dispatch. Use an effect or a thunk.");
}

export function runMutating(editor: Editor, body: () => void): void {
  running = editor;
  try {
    body();
  } finally {
    running = undefined;
  }
}

/** A copy of a default state that a mutator may change. Outside a store it is plain data. */
export const draftDefault = (value: unknown): unknown =>
  running && isContainer(value) ? running.adopt(value) : copy(value);

/** Runs `mutator`, and returns the state after it: the same one, or the one that it returned. */
export function nextState(mutator: RawMutator, state: unknown, action: Action): unknown {
  const writes = running?.writes;
  const result = mutator(state, action);
  if (result instanceof Promise) {
    throw new TypeError(`The mutator for "${action.type}" is async. Use a thunk.`);
  }
  if (result === undefined) return state;
  // `state => state.list.pop()` returns an object too, but it has assigned.
  const isNew = isContainer(result) && !draftBehind(result) && writes === running?.writes;
  return isNew || !isContainer(state) ? result : state;
}

/** Makes `next` the state. The root keeps its identity if it can, as it may be destructured. */
export function setState(root: Root, next: unknown): void {
  const { state } = root;
  if (!isPlain(state) || !isPlain(next) || Array.isArray(state) !== Array.isArray(next)) {
    root.state = next;
    return;
  }
  for (const key of Object.keys(state))
    if (!Object.hasOwn(next, key) && !isGetter(state, key)) delete state[key];
  for (const [key, value] of Object.entries(next)) if (!isGetter(state, key)) state[key] = value;
  if (Array.isArray(state)) state.length = next.length as number;
}

export const isGetter = (node: Node, key: string): boolean =>
  !!Object.getOwnPropertyDescriptor(node, key)?.get;
