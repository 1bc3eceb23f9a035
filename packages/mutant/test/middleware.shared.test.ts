import { createRequire } from "node:module";
import createSagaMiddleware from "redux-saga";
import { cancel, cancelled, fork, put, select, take, takeEvery } from "redux-saga/effects";
import { expect, it, vi } from "vitest";
import { createMutantStore } from "@x/mutant";
import type { Middleware } from "@x/mutant";

const { createLogger } = createRequire(import.meta.url)("redux-logger");

const createLog = (...middleware: Middleware<{ log: string[] }>[]) =>
  createMutantStore(
    (state, { type }) => type !== "@@INIT" && state.log.push(type),
    { log: [] as string[] },
    { middleware },
  );

it("passes plain actions through each middleware in order", () => {
  const suffix =
    (text: string): Middleware =>
    () =>
    (next) =>
    (action) =>
      next({ type: action.type + text });
  const store = createLog(suffix("1"), suffix("2"));
  expect(store.dispatch([(dispatch) => dispatch({ type: "a" })])).toEqual([{ type: "a12" }]);
  expect(store.snapshot().log).toEqual(["a12"]);
});

it("lets middleware drop, delay and dispatch", async () => {
  const store = createLog(({ dispatch }) => (next) => (action) => {
    if (action.type === "later") return Promise.resolve(action).then(next);
    if (action.type === "alias") return dispatch({ type: "real" });
    return action.type === "dropped" || next(action);
  });
  await Promise.all(store.dispatch([{ type: "later" }, { type: "dropped" }, { type: "alias" }]));
  expect(store.snapshot().log).toEqual(["real", "later"]);
});

it("runs redux-saga: takeEvery, select, put and cancellation", () => {
  const sagas = createSagaMiddleware();
  const store = createLog(sagas);
  function* worker() {
    try {
      yield take("never");
    } finally {
      if ((yield cancelled()) as boolean) yield put({ type: "cancelled" });
    }
  }
  sagas.run(function* (): Generator {
    yield takeEvery("ping", function* (): Generator {
      yield put({ type: `pong ${yield select((state) => state.log.length)}` });
    });
    const task = yield fork(worker);
    yield take("stop");
    yield cancel(task);
  });
  store.dispatch([{ type: "ping" }, { type: "ping" }, { type: "stop" }]);
  expect(store.snapshot().log).toEqual(["ping", "pong 1", "ping", "pong 3", "stop", "cancelled"]);
});

it("runs redux-logger, which needs snapshots to show the earlier state", () => {
  const log = vi.fn();
  const store = createLog(
    createLogger({
      logger: { log },
      colors: false,
      stateTransformer: (): unknown => store.snapshot(),
    }),
  );
  store.dispatch({ type: "a" });
  expect(log).toHaveBeenCalledWith("prev state", { log: [] });
  expect(log).toHaveBeenCalledWith("next state", { log: ["a"] });
});
