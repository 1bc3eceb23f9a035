import { copy, createEmitter, isTracking, untrack, viewLatest } from "@x/core";
import type { Action, UnknownAction } from "./action.types.ts";
import { BEFORE_COMMIT, toPublicChanges } from "./changes.ts";
import type { NodeObserver } from "./changes.ts";
import { readImmutable } from "./current.ts";
import { createDispatcher } from "./dispatcher.ts";
import type { RawMutator, Root } from "./mutation.ts";
import type { FillingMutator, Mutator, Widened } from "./mutator.types.ts";
import type { StoreWith } from "./redux-thunk.types.ts";
import { storeInternals } from "./store-internals.ts";
import { StoreState } from "./store-state.ts";
import type { Effect, MutantStore, MutantStoreOptions } from "./store.types.ts";

/** `List` is inferred from `reduxMiddleware`, which decides what a thunk gets. */
type EffectOrOptions<State, A extends Action, List> =
  | NoInfer<Effect<State, A> | null>
  | (NoInfer<MutantStoreOptions<State, A>> & { reduxMiddleware?: List });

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
export function createMutantStore<State, A extends Action, Initial, List = unknown>(
  mutator: FillingMutator<State, A, Initial>,
  ...rest: undefined extends Initial
    ? [initial?: NoInfer<Initial>, effectOrOptions?: EffectOrOptions<State, A, List>]
    : [initial: NoInfer<Initial>, effectOrOptions?: EffectOrOptions<State, A, List>]
): StoreWith<List, State, A>;
export function createMutantStore<State, A extends Action = UnknownAction, List = unknown>(
  mutator: Mutator<State | undefined, A>,
  initial?: undefined,
  effectOrOptions?: EffectOrOptions<State, A, List>,
): StoreWith<List, State, A>;
export function createMutantStore<
  Initial,
  State = Widened<Initial>,
  A extends Action = UnknownAction,
  List = unknown,
>(
  mutator: Mutator<State, A>,
  initial: Initial & NoInfer<State>,
  effectOrOptions?: EffectOrOptions<Exclude<State, undefined>, A, List>,
): StoreWith<List, Exclude<State, undefined>, A>;
export function createMutantStore(
  firstMutator: Mutator<never, never>,
  initial?: unknown,
  effectOrOptions?: unknown,
): unknown {
  const options = (
    typeof effectOrOptions === "function" ? { effect: effectOrOptions } : (effectOrOptions ?? {})
  ) as MutantStoreOptions<unknown, Action>;
  const state = new StoreState(firstMutator as RawMutator, initial, options);
  const { root, observers, subscribers } = state;
  let mutator = firstMutator as RawMutator;
  let effect = options.effect;
  const replacements = createEmitter<[]>();

  const getState = (): unknown => untrack(() => viewLatest(root).state);
  const getCurrent = (): unknown => (untrack(() => readImmutable(root)) as Root).state;
  const apply = (action: Action): void => {
    const announce = state.apply(action, mutator, dispatcher.run);
    try {
      announce?.();
    } finally {
      effect?.(getState(), action, dispatcher.dispatch as never);
    }
  };
  const dispatcher = createDispatcher({ getState, getCurrent, apply }, options);

  storeInternals.set(dispatcher.dispatch, {
    getState,
    getMutator: () => mutator,
    onReplace: replacements.on,
  });

  return {
    get state() {
      if (isTracking()) return root.state;
      return dispatcher.depth ? getState() : untrack(() => root.state);
    },
    dispatch: dispatcher.dispatch as never,
    replaceMutator: (next: unknown) =>
      dispatcher.enter({ type: "@@REPLACE" }, () => {
        const announce = state.apply({ type: "@@REPLACE" }, next as RawMutator, dispatcher.run);
        mutator = next as RawMutator;
        announce?.();
        replacements.emit();
      }),
    replaceEffect: (next) => void (effect = next),
    subscribe: (listener) =>
      typeof listener === "function"
        ? subscribers.on(listener)
        : observers.on((action, changes, run) =>
            BEFORE_COMMIT in listener
              ? (listener as NodeObserver<Action>)[BEFORE_COMMIT](action, changes, run, root)
              : listener.beforeWrite(action, toPublicChanges(changes), run),
          ),
    snapshot: () => untrack(() => copy(root)).state,
  } satisfies MutantStore<unknown, Action>;
}
