import {
  copy,
  createBacking,
  createEmitter,
  createState,
  Editor,
  latestOf,
  showsWritesAtOnce,
  Store,
  toNode,
  withCollections,
} from "@x/core";
import type { DraftChange, Node, StoreOptions } from "@x/core";
import type { Action } from "./action.types.ts";
import { locate } from "./changes.ts";
import type { NodeChange } from "./changes.ts";
import { nextState, RECIPE, setRunning, setState } from "./mutation.ts";
import type { RawMutator, RecipeAction, Root } from "./mutation.ts";
import { changesShared, preparePatches } from "./patches.ts";
import { takePayloadWrites } from "./payload-writes.ts";
import { PlaceCounts } from "./place-counts.ts";
import type { Patch } from "./store.types.ts";

const createEditor = (): Editor =>
  new Editor(withCollections(new Store(false, createBacking(true))));

/** A store's data, and those who hear of its changes. */
export class StoreState {
  readonly root: Root;
  readonly observers = createEmitter<[Action, NodeChange[], number]>();
  readonly subscribers = createEmitter<[Action, Patch[]]>();
  #editor = createEditor();
  /** The node behind `root`. */
  #node: Node;
  #hasChanged = false;
  /** Kept only while someone gets patches. */
  #counts: PlaceCounts | undefined;

  constructor(mutator: RawMutator, initial: unknown, options: StoreOptions) {
    this.root = createState({ state: initial }, this.#editor.store, options) as Root;
    this.#node = toNode(this.root);
    this.apply({ type: "@@INIT" }, mutator, 0);
    if (!this.#hasChanged || showsWritesAtOnce) return;
    // A store that starts with the defaults needs no flush to show them.
    this.#editor = createEditor();
    const source = {
      asData: (part: Node) => part,
      nodeOf: () => undefined,
      unwrap: (part: Node) => latestOf(toNode(part)) ?? part,
    };
    this.root = createState(this.root, this.#editor.store, options, source) as Root;
    this.#node = toNode(this.root);
  }

  /** Applies one action, or throws and changes nothing. The result tells the subscribers. */
  apply(action: RecipeAction, mutator: RawMutator, run: number): (() => void) | undefined {
    const editor = this.#editor;
    return editor.store.update(() => {
      const edit = editor.begin();
      setRunning(edit);
      try {
        const root = edit.show(this.#node) as Root;
        const afterWriting = action[RECIPE]?.(root);
        if (!action[RECIPE]) {
          const state = edit.met[0]!.read("state");
          const next = nextState(mutator, state, action);
          if (!showsWritesAtOnce) takePayloadWrites(edit, action);
          if (next !== state) setState(root, next);
        }
        return this.#write(action, editor.collect(edit), run, afterWriting);
      } finally {
        setRunning(undefined);
        edit.release();
      }
    });
  }

  #write(
    action: Action,
    draftChanges: DraftChange[],
    run: number,
    afterWriting: unknown,
  ): (() => void) | undefined {
    const { observers, subscribers } = this;
    this.#hasChanged = draftChanges.length > 0;
    const counts = (this.#counts = subscribers.listeners.size
      ? (this.#counts ?? new PlaceCounts(this.#node))
      : undefined);
    const isNews = action.type !== "@@REPLACE" || this.#hasChanged;
    const changes =
      isNews && (counts || observers.listeners.size) ? locate(draftChanges, this.#node) : undefined;
    // A path names one place, and a change to an object that has or had another would miss that.
    const getPatches =
      counts &&
      changes &&
      (changes.every((change) => change.isPlaced) && !changesShared(draftChanges, counts)
        ? preparePatches(changes)
        : (): Patch[] => [{ op: "replace", path: [], value: copy(this.root).state }]);
    let failure: [unknown] | undefined;
    try {
      if (changes) observers.emit(action, changes, run);
    } catch (error) {
      // Other observers have recorded the changes, so they must be written.
      failure = [error];
    }
    this.#editor.commit(draftChanges);
    if (typeof afterWriting === "function") afterWriting();
    if (!changes) return undefined;
    counts?.update(changes);
    const patches = getPatches?.();
    return () => {
      if (patches) subscribers.emit(action, patches);
      if (failure) throw failure[0];
    };
  }
}
