import { afterEach, expect, it, vi } from "vitest";
import { connectDevtools, createHistory, createMutantStore } from "@x/mutant";

class Handle {}
const handle = new Handle();
const row = { $type: "mine", gone: undefined };
const initial = {
  n: 0,
  map: new Map<unknown, unknown>([[1n, row]]),
  set: new Set([NaN]),
  when: new Date(0),
  handle,
  row,
};

/** Stands in for the extension, which keeps what it is sent as JSON and sends that back. */
function setup() {
  const states: string[] = [];
  let listener: ((message: unknown) => void) | undefined;
  const connection = {
    init: vi.fn((state) => states.splice(0, Infinity, JSON.stringify(state))),
    send: vi.fn((action, state) => action && states.push(JSON.stringify(state))),
    subscribe: (given: typeof listener) => ((listener = given), () => (listener = undefined)),
    unsubscribe: vi.fn(),
    error: vi.fn(),
  };
  const connect = vi.fn(() => connection);
  vi.stubGlobal("__REDUX_DEVTOOLS_EXTENSION__", { connect });
  const store = createMutantStore((state, { type, by = 1 }) => {
    if (type === "add") state.map.set((state.n += by as number), "added");
  }, initial);
  const disconnect = connectDevtools(store, { name: "App", maxAge: 9 });
  const message = (message: unknown) => listener?.(message);
  const command = (payload: object, state?: string) =>
    message({ type: "DISPATCH", payload, state });
  const add = () => store.dispatch({ type: "add" });
  return {
    ...connection,
    connect,
    store,
    states,
    message,
    command,
    add,
    disconnect,
    n: () => store.snapshot().n,
  };
}

afterEach(() => void vi.unstubAllGlobals());

it("logs each action with its state", () => {
  const { connect, send, store, states, add } = setup();
  add();
  store.dispatch({ type: "odd", action: "mine" });
  expect(connect).toHaveBeenCalledWith(expect.objectContaining({ name: "App", maxAge: 9 }));
  expect(states.map((state) => JSON.parse(state).n)).toEqual([0, 1, 1]);
  expect(send.mock.calls.map(([action]) => action)).toEqual([
    { type: "add" },
    { type: "odd", action: { type: "odd", action: "mine" } },
  ]);
});

it.each(["JUMP_TO_ACTION", "JUMP_TO_STATE"])(
  "%s restores every kind of value, and ends the undo steps",
  (type) => {
    const { store, states, command, add } = setup();
    const history = createHistory(store);
    add();
    command({ type }, states[0]);
    const state = store.snapshot();
    expect(state).toStrictEqual(initial);
    expect(state.handle).toBe(handle);
    expect(state.map.get(1n)).toBe(state.row);
    expect([states.length, history.canUndo()]).toEqual([2, false]);
  },
);

it("commits, rolls back and resets", () => {
  const { states, command, add, n } = setup();
  add();
  command({ type: "COMMIT" });
  add();
  command({ type: "ROLLBACK" }, states[0]);
  expect([n(), states.length]).toEqual([1, 1]);
  command({ type: "RESET" });
  expect([n(), JSON.parse(states[0]!).n]).toEqual([0, 0]);
});

it("pauses", () => {
  const { send, command, add } = setup();
  for (const status of [true, false]) {
    command({ type: "PAUSE_RECORDING", status });
    add();
  }
  expect(send).toHaveBeenCalledOnce();
});

it("imports the state that the file shows", () => {
  const { send, states, command, add, n } = setup();
  [add, add].forEach((call) => call());
  const nextLiftedState = {
    computedStates: states.map((text) => ({ state: JSON.parse(text) })),
    currentStateIndex: 1,
  };
  command({ type: "IMPORT_STATE", nextLiftedState });
  expect(n()).toBe(1);
  expect(send).toHaveBeenLastCalledWith(null, nextLiftedState);
});

it.each([`{"type":"add","by":5}`, `{\n  type: 'add', note: 'it\\'s "a": b,}',\n  by: 5,\n}`])(
  "dispatches %s",
  (payload) => {
    const { message, n } = setup();
    message({ type: "START" });
    message({ type: "ACTION", payload });
    expect(n()).toBe(5);
  },
);

const importing = (state: unknown) => ({
  type: "DISPATCH",
  payload: { type: "IMPORT_STATE", nextLiftedState: { computedStates: [{ state }] } },
});

it.each([
  { type: "DISPATCH", payload: { type: "IMPORT_STATE" } },
  { type: "DISPATCH", payload: { type: "JUMP_TO_STATE" }, state: '{"n":' },
  { type: "ACTION", payload: "alert(1)" },
  { type: "ACTION", payload: "{}" },
  importing([1]),
  importing(null),
  importing({ n: 1, map: { $type: "Map", data: [1] } }),
  importing({ n: 1, handle: { $type: "Opaque", data: 0, name: "Other" } }),
  importing(JSON.parse('{"n":1,"__proto__":{"admin":true}}')),
])("refuses message %#, and the store stays as it was", (input) => {
  const { store, message, error } = setup();
  message(input);
  expect(error).toHaveBeenCalledOnce();
  expect(store.snapshot()).toEqual(initial);
});

it("disconnects", () => {
  const { send, unsubscribe, message, add, disconnect, n } = setup();
  disconnect();
  disconnect();
  add();
  message({ type: "ACTION", payload: '{"type":"add"}' });
  expect([n(), send.mock.calls.length, unsubscribe.mock.calls.length]).toEqual([1, 0, 1]);
});
