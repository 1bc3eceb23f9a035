import { thunk, withExtraArgument } from "redux-thunk";
import { expect, it, vi } from "vitest";
import { createHistory, createMutantStore } from "@x/mutant";
import type { MutantStoreOptions, ReduxMiddleware } from "@x/mutant";

type State = { log: string[] };
const record = (state: State, { type }: { type: string }) =>
  type !== "@@INIT" && state.log.push(type);
const createLog = (options: MutantStoreOptions<State>) =>
  createMutantStore(record, { log: [] }, options);

const spy =
  (seen: unknown[]): ReduxMiddleware =>
  () =>
  (next) =>
  (input) => (seen.push(input), next(input));

it("sees what is dispatched and then what comes out of it, ahead of `middleware`", async () => {
  const [outer, inner]: unknown[][] = [[], []];
  const store = createLog({ reduxMiddleware: [spy(outer!)], middleware: [spy(inner!)] });
  const [a, b] = [{ type: "a" }, { type: "b" }];
  const send = (dispatch: (action: typeof a) => unknown) => dispatch(a);
  const promise = Promise.resolve(b);
  const list = [send, null, promise];
  await Promise.all(store.dispatch(list));
  expect(outer).toEqual([list, send, a, promise, b]);
  expect(inner).toEqual([a, b]);
});

it("may take what the store cannot, and call next later", async () => {
  const store = createLog({
    reduxMiddleware: [
      () => (next) => (input) => Promise.resolve().then(() => next({ type: String(input) })),
    ],
  });
  await store.dispatch("text" as never);
  expect(store.snapshot().log).toEqual(["text"]);
});

it("gets a state that later actions leave alone", () => {
  const states: State[] = [];
  const store = createLog({
    reduxMiddleware: [
      ({ getState }) =>
        (next) =>
        (input) =>
          states.push(getState(), (next(input), getState())),
    ],
  });
  store.dispatch({ type: "a" });
  store.dispatch({ type: "b" });
  expect(states.map(({ log }) => log.join(""))).toEqual(["", "a", "a", "ab"]);
});

it("gives redux-thunk's thunks getState, and makes one step of each", async () => {
  const store = createMutantStore(record, { log: [] }, { reduxMiddleware: [thunk] });
  const history = createHistory(store);
  const result = await store.dispatch(async (dispatch, getState) => {
    dispatch({ type: "a" });
    dispatch((dispatch, getState) => dispatch({ type: `after ${getState().log}` }));
    await null;
    return getState().log;
  });
  expect(result).toEqual(["a", "after a"]);
  history.undo();
  expect(store.snapshot().log).toEqual([]);
});

it("gives redux-thunk the thunks in an array, and those of an effect", () => {
  const run = vi.fn();
  const store = createLog({
    reduxMiddleware: [withExtraArgument("extra")],
    effect: (_state, _action, dispatch) => dispatch(run),
  });
  store.dispatch([run, { type: "a" }]);
  const args = [store.dispatch, expect.any(Function), "extra"];
  expect(run.mock.calls).toEqual([args, args]);
});

it("cannot be reached from a mutator, and stops an endless loop", () => {
  const seen: unknown[] = [];
  const store = createLog({ reduxMiddleware: [spy(seen), thunk] });
  const again = (): unknown => store.dispatch(again);
  expect(again).toThrow(/nested over 500 deep at "a thunk/);
  seen.length = 0;
  expect(() => store.replaceMutator(() => store.dispatch({ type: "a" }))).toThrow(
    /cannot dispatch/,
  );
  expect(seen).toEqual([]);
});
