export { createReducer } from "./create-reducer.ts";
export { ReducerError } from "./reducer-error.ts";
export type { ActionMap, NestedRecord, Reducer } from "./actions.types.ts";
export type { DispatchFn, Dispatcher, RouteDispatcher, SubDispatcher } from "./dispatcher.types.ts";
