import { createCell, endWithOwner, runWrites } from "@x/core";
import type { Accessor } from "@x/core";
import { BEFORE_COMMIT } from "../changes.ts";
import type { NodeChange, NodeObserver } from "../changes.ts";
import type { Action } from "../action.types.ts";
import { dispatchRecipe, recipeOf } from "../extension.ts";
import type { ExtensibleStore, KeysOf } from "../extension.ts";
import type { Recipe } from "../mutation.ts";
import { invert, planOrder, replay } from "./replay.ts";
import { onlyAdds, OpenStep } from "./step.ts";
import type { Entry } from "./step.ts";

/**
 * The options of `createHistory`.
 *
 * @example
 * const options: HistoryOptions<State> = { limit: 50, keys: ["cards"] };
 */
export interface HistoryOptions<State> {
  /** How many steps to keep. 100 by default. */
  limit?: number;
  /** The top-level keys to follow. All by default. */
  keys?: KeysOf<State>;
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
export function createHistory<State>(
  store: ExtensibleStore<State>,
  options: HistoryOptions<NoInfer<State>> = {},
): History {
  const { limit = 100 } = options;
  if (!(limit >= 1)) throw new RangeError(`A history's limit is ${limit}. It must be 1 or more.`);
  const keys = options.keys && new Set<unknown>(options.keys);
  /** An object under a followed key may stand under another too, and be changed through that. */
  const recorded = new WeakSet<object>();
  const isFollowed = ({ path, node, key }: NodeChange): boolean =>
    !keys ||
    !path.length ||
    (path.length > 1 ? keys.has(path[1]) || recorded.has(node) : keys.has(key));

  const past: Entry[][] = [];
  const future: Entry[][] = [];
  let open: OpenStep | undefined;
  let ownRecipe: unknown;
  const [canUndo, setCanUndo] = createCell(false);
  const [canRedo, setCanRedo] = createCell(false);

  function publish(): void {
    setCanUndo(!!open?.changesAnything || past.length > 0);
    setCanRedo(!open?.changesAnything && future.length > 0);
  }

  /** A step stays open until the next begins, as only then is it known to change anything. */
  function close(): void {
    if (open?.changesAnything) {
      future.length = 0;
      if (past.push(open.entries) > limit) past.shift();
    }
    open = undefined;
  }

  function clear(): void {
    open = undefined;
    past.length = future.length = 0;
    runWrites(publish);
  }

  function travel(type: string, from: Entry[][], to: Entry[][]): void {
    close();
    if (!from.length) return;
    // All happens in the recipe, as middleware may delay or drop the action.
    const recipe: Recipe = (root) => {
      close();
      const step = from.at(-1) ?? [];
      const entries = from === past ? invert(step) : step;
      const restoreOrder = planOrder(entries);
      replay(root, entries);
      ownRecipe = recipe;
      return () => {
        restoreOrder();
        if (from.pop()) to.push(step);
        publish();
      };
    };
    dispatchRecipe(store, type, recipe);
  }

  const observer: NodeObserver<Action> = {
    [BEFORE_COMMIT](action, allChanges, run) {
      const changes = allChanges.filter(isFollowed);
      const recipe = recipeOf(action);
      if (recipe || action.type === "@@REPLACE") {
        // A load or a jump is no step, and the steps before it no longer lead to this state.
        // A new mutator's defaults only add to it.
        const overwrites = changes.some((change) => recipe || !onlyAdds(change));
        if (overwrites && (!recipe || recipe !== ownRecipe)) clear();
      } else if (changes.length) {
        if (open?.run !== run) close();
        (open ??= new OpenStep(run)).add(changes);
        for (const { node } of changes) recorded.add(node);
      }
      publish();
    },
  };
  const unsubscribe = store.subscribe(observer as never);

  function dispose(): void {
    unsubscribe();
    clear();
  }
  endWithOwner(dispose);

  return {
    undo: () => travel("@@history/undo", past, future),
    redo: () => travel("@@history/redo", future, past),
    canUndo,
    canRedo,
    clear,
    dispose,
  };
}
