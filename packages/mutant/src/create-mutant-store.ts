import {
  copy,
  createEmitter,
  createHome,
  Editor,
  isTracking,
  runUpdate,
  snapshot,
  toProxy,
  untrack,
  viewLatest,
  withCollections,
} from "@x/core";
import type { Action, UnknownAction } from "./action.types.ts";
import { createDispatcher } from "./dispatcher.ts";
import { nextState, RECIPE, runMutating, setState } from "./mutation.ts";
import type { RawMutator, RecipeAction, Root } from "./mutation.ts";
import type { FillingMutator, Mutator, Widened } from "./mutator.types.ts";
import { preparePatches, toChange } from "./patches.ts";
import type { Change, Effect, MutantStore, MutantStoreOptions, Patch } from "./store.types.ts";

type EffectOrOptions<State, A extends Action> = NoInfer<
  Effect<State, A> | MutantStoreOptions<State, A> | null
>;

/**
 * A Redux-shaped store whose mutator changes the state in place. Each action is all or nothing.
 *
 * @example
 * const store = createMutantStore(
 *   (state, action) => {
 *     if (action.type === "increment") state.count++;
 *   },
 *   { count: 0 },
 * );
 * store.dispatch({ type: "increment" });
 */
export function createMutantStore<State, A extends Action, Initial>(
  mutator: FillingMutator<State, A, Initial>,
  ...rest: undefined extends Initial
    ? [initial?: NoInfer<Initial>, effectOrOptions?: EffectOrOptions<State, A>]
    : [initial: NoInfer<Initial>, effectOrOptions?: EffectOrOptions<State, A>]
): MutantStore<State, A>;
export function createMutantStore<State, A extends Action = UnknownAction>(
  mutator: Mutator<State | undefined, A>,
  initial?: undefined,
  effectOrOptions?: EffectOrOptions<State, A>,
): MutantStore<State, A>;
export function createMutantStore<
  Initial,
  State = Widened<Initial>,
  A extends Action = UnknownAction,
>(
  mutator: Mutator<State, A>,
  initial: Initial & NoInfer<State>,
  effectOrOptions?: EffectOrOptions<Exclude<State, undefined>, A>,
): MutantStore<Exclude<State, undefined>, A>;
export function createMutantStore(
  firstMutator: Mutator<never, never>,
  initial?: unknown,
  effectOrOptions?: unknown,
): unknown {
  const options = (
    typeof effectOrOptions === "function" ? { effect: effectOrOptions } : (effectOrOptions ?? {})
  ) as MutantStoreOptions<unknown, Action>;
  const editor = new Editor(withCollections(createHome(false)));
  const observers = createEmitter<[Action, Change[], number]>();
  const subscribers = createEmitter<[Action, Patch[]]>();
  let mutator = firstMutator as RawMutator;
  let effect = options.effect;
  let root: Root = untrack(() => copy({ state: initial }, editor.home));

  /** Applies one action. Returns its patches if anyone subscribes. */
  const mutate = (action: RecipeAction, by: RawMutator): Patch[] | undefined =>
    runUpdate(() => {
      let getPatches: ((state: unknown) => Patch[]) | undefined;
      runMutating(editor, () =>
        editor.edit(
          root,
          (draft) => {
            const recipe = action[RECIPE];
            if (recipe) return recipe(draft as Root);
            const { state } = draft;
            const next = nextState(by, state, action);
            if (next !== state) setState(draft as Root, next);
          },
          (draftChanges) => {
            if (!observers.listeners.size && !subscribers.listeners.size) return;
            const changes = draftChanges.map(toChange);
            observers.emit(action, changes, dispatcher.run);
            if (subscribers.listeners.size) getPatches = preparePatches(changes);
          },
        ),
      );
      return getPatches?.(root.state);
    });

  // Before the store has a proxy, so that on Solid 2 its defaults need no flush to show.
  mutate({ type: "@@INIT" }, mutator);
  root = toProxy(root, options) as Root;

  const getState = (): unknown => untrack(() => viewLatest(root).state);
  const dispatcher = createDispatcher(getState, options.middleware, (action) => {
    const patches = mutate(action, mutator);
    try {
      if (patches) subscribers.emit(action, patches);
    } finally {
      effect?.(getState(), action, dispatcher.dispatch as never);
    }
  });

  return {
    get state() {
      if (isTracking()) return root.state;
      return dispatcher.depth ? getState() : untrack(() => root.state);
    },
    dispatch: dispatcher.dispatch as never,
    replaceMutator: (next) =>
      dispatcher.enter("@@REPLACE", () => {
        const action = { type: "@@REPLACE" };
        const patches = mutate(action, next as RawMutator);
        mutator = next as RawMutator;
        if (patches?.length) subscribers.emit(action, patches);
      }),
    replaceEffect: (next) => void (effect = next),
    subscribe: (listener) =>
      typeof listener === "function"
        ? subscribers.on(listener)
        : observers.on((...args) => listener.beforeWrite(...args)),
    snapshot: () => snapshot(root).state,
  } satisfies MutantStore<unknown, Action>;
}
