import { createCell, endWithOwner, runWrites, toNode } from "@x/core";
import type { Accessor, Node } from "@x/core";
import type { Action, UnknownAction } from "../action.types.ts";
import { BEFORE_COMMIT } from "../changes.ts";
import type { NodeChange, NodeObserver } from "../changes.ts";
import { CLEARS, dispatchRecipe, JUMP, recipeOf } from "../extension.ts";
import type { Clearing, ExtensibleStore, KeysOf } from "../extension.ts";
import type { Recipe } from "../mutation.ts";
import type { MutantStore } from "../store.types.ts";
import { planOrder, replay } from "./replay.ts";
import { Timeline } from "./timeline.ts";

/**
 * The options of `createHistory`.
 *
 * @example
 * const options: HistoryOptions<State> = {
 *   groupBy: (action) => (action.type === "drag" ? action.id : undefined),
 *   filter: (action) => action.type !== "pushedByServer",
 * };
 */
export interface HistoryOptions<State, A extends Action = UnknownAction> {
  /** How many steps to keep. 100 by default. */
  limit?: number;
  /** The top-level keys to follow. All by default. */
  keys?: KeysOf<State>;
  /** Consecutive actions that get the same key, other than `undefined`, are one step. */
  groupBy?: (action: A) => unknown;
  /** An action that this refuses is no step, and undo and redo leave its changes alone. */
  filter?: (action: A) => boolean;
}

/**
 * What `createHistory` returns. Each member works when destructured.
 *
 * @example
 * <button disabled={!history.canUndo()} onClick={history.undo}>Undo</button>
 */
export interface History {
  readonly undo: () => void;
  readonly redo: () => void;
  readonly canUndo: Accessor<boolean>;
  readonly canRedo: Accessor<boolean>;
  /** Makes the next dispatch a new step, even if `groupBy` gives it the same key. */
  readonly endGroup: () => void;
  /** Forgets every step. */
  readonly clear: () => void;
  /** Forgets every step, and stops recording. */
  readonly dispose: () => void;
}

/**
 * Undo and redo for a store. One outermost `dispatch` is one step.
 *
 * @example
 * const history = createHistory(store, { keys: ["todos"] });
 * store.dispatch(todos.actions.add("milk"));
 * history.undo();
 */
export function createHistory<State, A extends Action = UnknownAction>(
  store: ExtensibleStore<State> & Partial<Pick<MutantStore<State, A>, "replaceEffect">>,
  options?: NoInfer<HistoryOptions<State, A>>,
): History;
export function createHistory(
  store: ExtensibleStore<unknown>,
  { limit = 100, keys, groupBy, filter }: HistoryOptions<Record<string, unknown>, Action> = {},
): History {
  if (!(limit >= 1)) throw new RangeError(`A history's limit is ${limit}. It must be 1 or more.`);
  for (const [name, option] of Object.entries({ groupBy, filter })) {
    if (option != null && typeof option !== "function") {
      throw new TypeError(`A history's ${name} must be a function, (action) => ….`);
    }
  }
  const timeline = new Timeline(limit);
  const [canUndo, setCanUndo] = createCell(false);
  const [canRedo, setCanRedo] = createCell(false);
  let ownRecipe: Recipe | undefined;

  const followedKeys = keys && new Set<unknown>(keys);
  /** An object under a followed key may stand under another too, and be changed through that. */
  const recorded = new WeakSet<object>();
  function isFollowed({ path, node, key }: NodeChange): boolean {
    if (!followedKeys || !path.length) return true;
    return path.length > 1
      ? followedKeys.has(path[1]) || recorded.has(node)
      : followedKeys.has(key);
  }

  function publish(): void {
    setCanUndo(timeline.canUndo);
    setCanRedo(timeline.canRedo);
  }

  function clear(): void {
    timeline.clear();
    runWrites(publish);
  }

  function travel(type: string, from: "past" | "future"): void {
    timeline.endStep();
    if (!timeline[from].length) return;
    // All happens in the recipe, as middleware may delay or drop the action.
    const recipe: Recipe = (root) => {
      timeline.endStep();
      const entries = timeline[from].at(-1)?.entries ?? [];
      const restoreOrder = planOrder(entries);
      replay(root, entries);
      ownRecipe = recipe;
      return () => {
        ownRecipe = undefined;
        restoreOrder();
        timeline.turn(from);
        publish();
      };
    };
    dispatchRecipe(store, type, recipe);
  }

  function note(action: Action, changes: readonly NodeChange[], run: number, root: Node): void {
    // A jump goes to another moment, which the steps do not lead from.
    if (action.type === JUMP) return timeline.clear();
    // Loads, other tabs, other histories and a new mutator's defaults are not the user's steps.
    let isStep = false;
    let group: unknown;
    try {
      if (recipeOf(action) || action.type === "@@REPLACE" || (filter && !filter(action))) return;
      group = groupBy?.(action);
      isStep = true;
    } finally {
      // The changes are written even if an option throws, so the steps must hear of them.
      if (isStep) timeline.record(changes, run, group);
      else timeline.recordOutside(changes, toNode(root));
    }
    if (followedKeys) for (const { node } of changes) recorded.add(node);
  }

  const observer: NodeObserver<Action> = {
    [BEFORE_COMMIT](action, allChanges, run, root) {
      const cleared = (action as Clearing)[CLEARS];
      if (cleared === true || cleared?.some((key) => followedKeys?.has(key) ?? true))
        return clear();
      const changes = allChanges.filter(isFollowed);
      if (!changes.length || (ownRecipe && recipeOf(action) === ownRecipe)) return;
      try {
        note(action, changes, run, root);
      } finally {
        publish();
      }
    },
  };
  const unsubscribe = store.subscribe(observer as never);

  function dispose(): void {
    unsubscribe();
    clear();
  }
  endWithOwner(dispose);

  return {
    undo: () => travel("@@history/undo", "past"),
    redo: () => travel("@@history/redo", "future"),
    canUndo,
    canRedo,
    endGroup: () => timeline.endGroup(),
    clear,
    dispose,
  };
}
