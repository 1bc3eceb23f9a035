import type { Action, Dispatch } from "./action.types.ts";
import type { MutantStore } from "./store.types.ts";

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** The thunks that a middleware expects its store to take. redux-thunk's type says so. */
type ThunksOf<Middleware> = Middleware extends (api: infer Api) => unknown
  ? Api extends { dispatch: (input: infer Input) => unknown }
    ? Extract<Input, (...args: never[]) => unknown>
    : never
  : never;

/** The third argument of those thunks, from the middleware that knows it. */
type ExtraOf<Thunks> = Thunks extends (
  dispatch: never,
  getState: never,
  extra: infer Extra,
) => unknown
  ? unknown extends Extra
    ? never
    : Extra
  : never;

type ReduxThunk<State, A extends Action, Extra, Result> = {
  run(dispatch: ThunkDispatch<State, A, Extra>, getState: () => State, extra: Extra): Result;
}["run"];

type ThunkDispatch<State, A extends Action, Extra> = (<Result>(
  thunk: ReduxThunk<State, A, Extra, Result>,
) => Result) &
  Dispatch<State, A>;

/** The store that a list of `reduxMiddleware` makes: with redux-thunk, its thunks get `getState`. */
export type StoreWith<List, State, A extends Action> = [ThunksOf<ItemOf<List>>] extends [never]
  ? MutantStore<State, A>
  : {
      readonly dispatch: ThunkDispatch<State, A, ExtraOf<ThunksOf<ItemOf<List>>>>;
    } & MutantStore<State, A>;
