import { accessorsOf, current, entryOfCopy, isPlain, toNode, untrack } from "@x/core";
import type { Accessors } from "@x/core";
import type { Action } from "../action.types.ts";
import type { NodeChange } from "../changes.ts";
import { CLEARS, dispatchRecipe, recipeOf } from "../extension.ts";
import type { ExtensibleStore } from "../extension.ts";
import type { Recipe } from "../mutation.ts";
import { storeInternals } from "../store-internals.ts";
import { EarlyActions } from "./early-actions.ts";
import { addEvidence, createEvidence } from "./evidence.ts";
import { pickFields, pickKeys } from "./keys.ts";
import type { Keys } from "./keys.ts";
import { rehearse } from "./rehearse.ts";
import { apply } from "./tree/apply.ts";
import { fillDefaults, findDeleted } from "./tree/defaults.ts";
import type { Step } from "./tree/delta.types.ts";
import { diffStates, isOnlyOrder } from "./tree/diff.ts";
import type { Evidence } from "./tree/diff.ts";
import { Encoder } from "./tree/encoder.ts";
import type { IsAligned } from "./tree/layout.ts";
import { revive } from "./tree/revive.ts";
import type { Tree } from "./tree/tree.ts";
import { writeTree } from "./write-tree.ts";

export const LOAD = "@@persist/load";

/** What a load does with the changes that this tab has not saved. */
export type Unsaved = "drop" | "keep" | "keep unless stored too";

/** A stored state, and which of its arrays have their items where the store's unsaved changes found them. */
export interface Stored {
  state: Tree;
  isAligned: IsAligned;
}

/** The saved part of a store, as trees: what it started with, and what it has changed. */
export class TabState {
  defaults: Tree;
  /** The whole state when `persist` was called. */
  readonly #initial: unknown;
  /** The state that this tab's unsaved changes were made to. */
  #base: Tree;
  /** What counts as the state while DevTools show a past one, and once `persist` is disposed. */
  #held: Tree | undefined;
  #isDetached = false;
  /** Where actions have written since the changes were last taken. */
  #written: "saved keys" | "other keys" | undefined;
  /** How they have written to the saved keys, as far as that is known. */
  #evidence: Evidence;
  /** What was last read, which is read again as the same object if nothing in it has changed. */
  #picked: unknown;
  readonly #early: EarlyActions;
  #lastStep: Step | undefined;
  readonly #encoder = new Encoder(undefined, (container) => this.#gettersOf(container));

  constructor(
    readonly store: ExtensibleStore<unknown>,
    readonly keys: Keys,
  ) {
    this.#initial = this.#read(undefined);
    this.#early = new EarlyActions(this, this.#initial);
    this.#picked = pickKeys(this.#initial, keys);
    this.defaults = this.#base = this.#encoder.encode(this.#picked);
    this.#evidence = createEvidence(this.#encoder);
  }

  noteAction(action: Action, changes: readonly NodeChange[], isWithinKeys: boolean): void {
    this.#early.keep(action);
    if (!isWithinKeys) return void (this.#written ??= "other keys");
    // A jump has changed the state too, and left no evidence.
    const hasJumped = this.#held !== undefined;
    this.#evidence = hasJumped ? {} : addEvidence(this.#evidence, action, changes);
    this.#written = "saved keys";
    this.#held = undefined;
  }

  /** An action that changed nothing may yet change the stored state, as a sign-out does. */
  noteIdleAction(action: Action): void {
    if (!recipeOf(action)) this.#early.keep(action);
  }

  forgetActions(): void {
    this.#early.forget();
  }

  /** Call it before a jump. The state from before it counts until the app changes a saved key. */
  holdPresent(): void {
    this.#held = this.#encode();
  }

  /** From now on the store is neither read nor written. A save that is under way still ends. */
  detach(): void {
    this.#held = this.#encode();
    this.#isDetached = true;
  }

  hasChanges(): boolean {
    if (!this.#written) return false;
    const { delta } = this.#changesSince(this.#base);
    // A load leaves the store's keys in their order, which may differ from the stored one.
    return !!delta && (this.#written === "saved keys" || !isOnlyOrder(delta));
  }

  /** The changes since they were last taken, or since the whole state `from`, and where they lead. */
  takeChanges(from?: Tree): Step {
    const step = this.#changesSince(from === undefined ? this.#base : pickFields(from, this.keys));
    if (step.delta) this.refuseUnsaveable(step.delta);
    this.#startFrom(step.to);
    this.#written = undefined;
    return step;
  }

  dropChanges(): void {
    this.#startFrom(this.#encode());
    this.#written = undefined;
    this.forgetActions();
  }

  refuseUnsaveable(json: unknown): void {
    this.#encoder.refuseUnsaveable(json);
  }

  /** Takes in the defaults of the mutator, and says whether any was new. */
  learnDefaults(): boolean {
    const filled = rehearse(this.store, this.#initial, []);
    if (!filled) return false;
    const added = this.toTree(pickKeys(filled.state, this.keys));
    const before = this.defaults;
    this.defaults = fillDefaults(before, added);
    if (this.defaults === before) return false;
    // Those that the mutator has just put in the state are no change of the user's.
    this.#base = fillDefaults(this.#base, added, findDeleted(this.#encode(), added));
    return true;
  }

  toTree(state: unknown, earlier?: Tree): Tree {
    return new Encoder(this.#encoder.unsaveables).encode(state, earlier);
  }

  toState(tree: Tree): unknown {
    return revive(tree, this.#encoder.unsaveables);
  }

  /**
   * Makes the store hold a stored state. Middleware may delay or drop the action, so `getStored` is
   * called when it is applied, and `onLoaded` once it has been. `endsCleared` says that the store
   * still holds data that was cleared.
   */
  load(
    getStored: () => Stored,
    unsaved: Unsaved,
    endsCleared: boolean,
    onLoaded: () => void,
  ): void {
    const redone = this.#early.redo(
      () => this.#encode(),
      () => pickFields(getStored().state, this.keys),
    );
    const merge = (): [merged: Tree, commit: () => void] => {
      const { state, isAligned } = getStored();
      const stored = pickFields(state, this.keys);
      const delta =
        unsaved === "drop" ? undefined : this.#changesSince(redone?.from ?? this.#base).delta;
      const mode = unsaved === "keep" ? "override" : { base: this.#base };
      const merged = apply(redone ? redone.to : stored, delta, mode, isAligned);
      const commit = (): void => {
        const { writes } = this.#evidence;
        this.#startFrom(stored);
        // Unsaved changes stay, but the rows have other places than in the state that they were made to.
        if (delta || redone) this.#evidence = { writes };
        if (redone && diffStates(stored, merged)) this.#written ??= "saved keys";
        this.#held = this.#isDetached ? merged : undefined;
        onLoaded();
      };
      return [merged, commit];
    };
    if (this.#isDetached) return merge()[1]();
    const recipe: Recipe = (root) => {
      const [merged, commit] = merge();
      writeTree(root, this.#encodeShown(), merged, this.keys, this.#encoder.unsaveables);
      return commit;
    };
    dispatchRecipe(this.store, LOAD, recipe, endsCleared ? { [CLEARS]: this.keys ?? true } : {});
  }

  #changesSince(from: Tree): Step {
    const to = this.#encode();
    if (this.#lastStep?.from === from && this.#lastStep.to === to) return this.#lastStep;
    const evidence = from === this.#base ? this.#evidence : undefined;
    return (this.#lastStep = { from, to, delta: diffStates(from, to, evidence) });
  }

  #startFrom(base: Tree): void {
    this.#base = base;
    this.#evidence = createEvidence(this.#encoder);
  }

  #encode(): Tree {
    return this.#held === undefined ? this.#encodeShown() : this.#held;
  }

  #encodeShown(): Tree {
    this.#picked = pickKeys(this.#read(this.keys), this.keys, this.#picked);
    return this.#encoder.encode(this.#picked, this.#base);
  }

  #gettersOf(container: unknown): Accessors | undefined {
    const node = container === this.#picked ? toNode(this.#live()) : entryOfCopy(container)?.node;
    return isPlain(node) ? accessorsOf(node) : undefined;
  }

  #live(): unknown {
    const internals = storeInternals.get(this.store.dispatch);
    return internals ? internals.getState() : untrack(() => this.store.state);
  }

  /** Key by key, so that a change under another key costs nothing here. */
  #read(keys: Keys): unknown {
    return untrack(() => {
      const state = this.#live();
      if (!keys) return current(state);
      const parts = Object.entries(pickKeys(state, keys) as object);
      return Object.fromEntries(parts.map(([key, part]) => [key, current(part)]));
    });
  }
}
