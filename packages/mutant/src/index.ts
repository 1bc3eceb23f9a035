export { combineEffects } from "./combine-effects.ts";
export { combineMutators } from "./combine-mutators.ts";
export { composeSelectors } from "./compose-selectors.ts";
export { createMutantStore } from "./create-mutant-store.ts";
export { createSlice } from "./create-slice.ts";
export { current } from "./current.ts";
export { connectDevtools } from "./devtools/connect-devtools.ts";
export { fromReducer } from "./from-reducer/from-reducer.ts";
export { createHistory } from "./history/create-history.ts";
export { mutatorWithDefault } from "./mutator-with-default.ts";
export { persist } from "./persist/persist.ts";
export { indexedDbStorage } from "./persist/storage/indexed-db.ts";
export { Provider, useDispatch, useStore } from "./provider.ts";
export { replaceWith } from "./replace-with.ts";
export { createStructuredSelector, useSelector, useStructuredSelector } from "./selectors.ts";
export { MutantProvider } from "./solid-mutant.ts";
export type { ActionCreator } from "./action-creator.ts";
export type { Action, Dispatch, Thunk, UnknownAction } from "./action.types.ts";
export type { Slice } from "./create-slice.ts";
export type { DevtoolsOptions } from "./devtools/connect-devtools.ts";
export type { History, HistoryOptions } from "./history/create-history.ts";
export type { FillingMutator, Mutator } from "./mutator.types.ts";
export type { Persistence, PersistOptions } from "./persist/persist.types.ts";
export type { PersistStorage } from "./persist/storage/slot.ts";
export type { Register } from "./provider.ts";
export type { Replacement } from "./replace-with.ts";
export type {
  AnyAction,
  CombinedState,
  DispatchableAction,
  Store,
  TypedUseSelectorHook,
} from "./solid-mutant.ts";
export type {
  Change,
  Effect,
  Middleware,
  MutantStore,
  MutantStoreOptions,
  Patch,
  ReduxMiddleware,
} from "./store.types.ts";
