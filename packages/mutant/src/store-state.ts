import {
  commit,
  copy,
  createBacking,
  createEmitter,
  createState,
  dataOf,
  Edit,
  runEdit,
  showsWritesAtOnce,
  Store,
  toNode,
  withCollections,
} from "@x/core";
import type { Node, StoreOptions } from "@x/core";
import type { Action } from "./action.types.ts";
import { locate } from "./changes.ts";
import type { NodeChange } from "./changes.ts";
import { nextState, RECIPE, runMutating, setState } from "./mutation.ts";
import type { RawMutator, RecipeAction, Root } from "./mutation.ts";
import { changesShared, preparePatches } from "./patches.ts";
import { PlaceCounts } from "./place-counts.ts";
import type { Patch } from "./store.types.ts";

const createStore = (): Store => withCollections(new Store(false, createBacking(true)));

/** A store's data, and those who hear of its changes. */
export class StoreState {
  readonly root: Root;
  readonly observers = createEmitter<[Action, NodeChange[], number]>();
  readonly subscribers = createEmitter<[Action, Patch[]]>();
  #store = createStore();
  /** Kept only while someone gets patches. */
  #counts: PlaceCounts | undefined;

  constructor(mutator: RawMutator, initial: unknown, options: StoreOptions) {
    this.root = createState({ state: initial }, this.#store, options) as Root;
    let hasDefaults = false;
    const stop = this.observers.on((_, changes) => (hasDefaults = changes.length > 0));
    this.apply({ type: "@@INIT" }, mutator, 0);
    stop();
    if (!hasDefaults || showsWritesAtOnce) return;
    // A store that starts with the defaults needs no flush to show them.
    this.#store = createStore();
    this.root = createState(this.root, this.#store, options, {
      nodeOf: () => undefined,
      unwrap: dataOf,
    }) as Root;
  }

  /** Applies one action, or throws and changes nothing. The result tells the subscribers. */
  apply(action: RecipeAction, mutator: RawMutator, run: number): () => void {
    const { observers, subscribers } = this;
    const store = this.#store;
    const root = toNode(this.root);
    const edit = new Edit(store);
    let afterWriting: unknown;
    let failure: [unknown] | undefined;

    const recipe = (draft: Node): void => {
      afterWriting = action[RECIPE]?.(draft as Root);
      if (action[RECIPE]) return;
      const { state } = draft;
      const next = nextState(mutator, state, action);
      if (next !== state) setState(draft as Root, next);
    };

    const write = (): Patch[] | undefined => {
      const draftChanges = runEdit(store, edit, root, recipe);
      const isNews = action.type !== "@@REPLACE" || draftChanges.length > 0;
      const counts = (this.#counts = subscribers.listeners.size
        ? (this.#counts ?? new PlaceCounts(root))
        : undefined);
      const changes =
        isNews && (counts || observers.listeners.size) ? locate(draftChanges) : undefined;
      // A path names one place, and a change to an object that has or had another would miss that.
      const getPatches =
        counts &&
        changes &&
        (changes.every((change) => change.isPlaced) && !changesShared(draftChanges, counts)
          ? preparePatches(changes)
          : (): Patch[] => [{ op: "replace", path: [], value: copy(root).state }]);
      try {
        if (changes) observers.emit(action, changes, run);
      } catch (error) {
        // Other observers have recorded the changes, so they must be written.
        failure = [error];
      }
      commit(store, draftChanges);
      if (changes) counts?.update(changes);
      if (typeof afterWriting === "function") afterWriting();
      return getPatches?.();
    };

    const patches = store.update(() => runMutating(edit, write));
    return () => {
      if (patches) subscribers.emit(action, patches);
      if (failure) throw failure[0];
    };
  }
}
