// The names that apps written for solid-mutant import, where ours differ.
import type { Accessor } from "@x/core";
import type { Action, Dispatchable } from "./action.types.ts";
import { Provider } from "./provider.ts";
import type { MutantStore } from "./store.types.ts";

/**
 * Another name for `Provider`.
 *
 * @example
 * <MutantProvider store={store}>
 *   <App />
 * </MutantProvider>
 */
export const MutantProvider: typeof Provider = Provider;

/**
 * An action whose other fields are not checked. `UnknownAction` is the strict form.
 *
 * @example
 * const textOf = (action: AnyAction): string => action.text;
 */
export interface AnyAction extends Action {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is what this type is for
  [key: string]: any;
}

/**
 * Another name for `MutantStore`.
 *
 * @example
 * const countOf = (store: Store<{ count: number }>) => store.state.count;
 */
export type Store<State = unknown, A extends Action = AnyAction> = MutantStore<State, A>;

/**
 * Anything that `dispatch` takes: an action, a thunk, a promise, an array of these, or nothing.
 *
 * @example
 * const load = (): DispatchableAction<AppAction, State> => async (dispatch) => dispatch(await ask());
 */
export type DispatchableAction<A extends Action, State> = Dispatchable<State, A>;

/**
 * The state of `combineMutators`, which needs no mark here.
 *
 * @example
 * type RootState = CombinedState<{ count: number }>;
 */
export type CombinedState<State> = State;

/**
 * `useSelector` for one state. `Register` types all the hooks at once.
 *
 * @example
 * const useRootSelector: TypedUseSelectorHook<RootState> = useSelector;
 */
export type TypedUseSelectorHook<State> = <Result>(
  selector: (state: State) => Result,
  equals?: false | ((previous: Result, next: Result) => boolean),
) => Accessor<Result>;
