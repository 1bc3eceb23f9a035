import {
  copy,
  createEmitter,
  createHome,
  Editor,
  runUpdate,
  toProxy,
  untrack,
  withCollections,
} from "@x/core";
import type { Node, StoreOptions } from "@x/core";
import type { Action } from "./action.types.ts";
import { nextState, RECIPE, runMutating, setState } from "./mutation.ts";
import type { RawMutator, RecipeAction, Root } from "./mutation.ts";
import { preparePatches, toChange } from "./patches.ts";
import type { Change, Patch } from "./store.types.ts";

/** A store's data, and those who hear of its changes. */
export class StoreState {
  readonly root: Root;
  readonly observers = createEmitter<[Action, Change[], number]>();
  readonly subscribers = createEmitter<[Action, Patch[]]>();
  readonly #editor = new Editor(withCollections(createHome(false)));

  constructor(mutator: RawMutator, initial: unknown, options: StoreOptions) {
    this.root = untrack(() => copy({ state: initial }, this.#editor.home));
    // Before the store has a proxy, so that on Solid 2 its defaults need no flush to show.
    this.apply({ type: "@@INIT" }, mutator, 0);
    this.root = toProxy(this.root, options) as Root;
  }

  /** Applies one action, or throws and changes nothing. The result tells the subscribers. */
  apply(action: RecipeAction, mutator: RawMutator, run: number): () => void {
    const { root, observers, subscribers } = this;
    let afterWriting: unknown;
    let getPatches: ((state: unknown) => Patch[]) | undefined;
    let failure: [unknown] | undefined;

    const recipe = (draft: Node): void => {
      afterWriting = action[RECIPE]?.(draft as Root);
      if (action[RECIPE]) return;
      const { state } = draft;
      const next = nextState(mutator, state, action);
      if (next !== state) setState(draft as Root, next);
    };

    const patches = runUpdate(() => {
      runMutating(this.#editor, () =>
        this.#editor.edit(root, recipe, (draftChanges) => {
          if (!observers.listeners.size && !subscribers.listeners.size) return;
          if (action.type === "@@REPLACE" && !draftChanges.length) return;
          const changes = draftChanges.map(toChange);
          if (subscribers.listeners.size) getPatches = preparePatches(changes);
          try {
            observers.emit(action, changes, run);
          } catch (error) {
            // Other observers have recorded the changes, so they must be written.
            failure = [error];
          }
        }),
      );
      if (typeof afterWriting === "function") afterWriting();
      return getPatches?.(root.state);
    });

    return () => {
      if (patches) subscribers.emit(action, patches);
      if (failure) throw failure[0];
    };
  }
}
