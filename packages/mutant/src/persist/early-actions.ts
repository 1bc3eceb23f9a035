import type { Action } from "../action.types.ts";
import type { ExtensibleStore } from "../extension.ts";
import { pickKeys, withKeysOf } from "./keys.ts";
import type { Keys } from "./keys.ts";
import { rehearse } from "./rehearse.ts";
import { diffStates } from "./tree/diff.ts";
import type { Tree } from "./tree/tree.ts";

/** More actions than this before the first load are kept as their changes alone. */
const MAX_ACTIONS = 1000;

/** A store, and how its saved keys turn into a tree and back. */
interface SavedPart {
  readonly store: ExtensibleStore<unknown>;
  readonly keys: Keys;
  toTree(state: unknown, earlier: Tree): Tree;
  toState(tree: Tree): unknown;
}

/**
 * What is dispatched before the first load works on the defaults, so `count++` or `nextId++` gives a
 * value that must not replace the stored one. These actions run again on the stored state instead.
 */
export class EarlyActions {
  #actions: Action[] | undefined = [];

  /** `initial` is the whole state before the first of them. */
  constructor(
    readonly part: SavedPart,
    readonly initial: unknown,
  ) {}

  keep(action: Action): void {
    if (action.type === "@@REPLACE") return;
    if (this.#actions && this.#actions.push(action) > MAX_ACTIONS) this.forget();
  }

  forget(): void {
    this.#actions = undefined;
  }

  /**
   * What the actions made of the defaults, and what they make of the stored state. It gives nothing
   * unless they prove to give the same result each time.
   */
  redo(getPresent: () => Tree, getStored: () => Tree): { from: Tree; to: Tree } | undefined {
    const { part, initial } = this;
    const actions = this.#actions;
    this.forget();
    if (!actions?.length) return undefined;
    const redoOn = (state: unknown, earlier: Tree): Tree | undefined => {
      const result = rehearse(part.store, state, actions);
      return result && part.toTree(pickKeys(result.state, part.keys), earlier);
    };
    const from = getPresent();
    const again = redoOn(initial, from);
    if (again === undefined || diffStates(from, again)) return undefined;
    const stored = getStored();
    const to = redoOn(withKeysOf(initial, part.toState(stored), part.keys), stored);
    return to === undefined ? undefined : { from, to };
  }
}
