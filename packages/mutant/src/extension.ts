import { RECIPE } from "./mutation.ts";
import type { Recipe, RecipeAction } from "./mutation.ts";
import type { ChangeObserver, MutantStore, Patch } from "./store.types.ts";
import type { Action } from "./action.types.ts";

/** The part of a store's interface that extensions use. Every store has it, whatever its actions. */
export interface ExtensibleStore<State> extends Pick<MutantStore<State>, "state" | "snapshot"> {
  dispatch(action: never): unknown;
  subscribe(
    listener: ((action: Action, patches: Patch[]) => void) | ChangeObserver<Action>,
  ): () => void;
}

/** The type of the action by which DevTools sets the state. */
export const JUMP = "@@devtools/jump";

/** On a load that follows a clear: the top-level keys whose old data must not come back, or `true`. */
export const CLEARS: unique symbol = /* @__PURE__ */ Symbol();

export interface Clearing {
  [CLEARS]?: readonly string[] | true;
}

/** Dispatches an action that carries its own recipe, so that any store can apply it. */
export function dispatchRecipe(
  store: ExtensibleStore<unknown>,
  type: string,
  recipe: Recipe,
  marks?: Clearing,
): void {
  store.dispatch({ type, [RECIPE]: recipe, ...marks } as never);
}

export const recipeOf = (action: Action): Recipe | undefined => (action as RecipeAction)[RECIPE];

/** The top-level keys that an extension is limited to. */
export type KeysOf<State> = readonly (keyof State & string)[];
