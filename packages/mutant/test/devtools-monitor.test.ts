import { afterEach, expect, it, vi } from "vitest";
import { isCollected } from "#testing";
import { combineMutators, connectDevtools, createMutantStore, createSlice } from "@x/mutant";
import type { MutantStore } from "@x/mutant";
import { createRunner } from "./run.ts";

/** Connects a store to a stand-in for the extension, which keeps what it is sent as JSON. */
function monitor(store: MutantStore<unknown>) {
  const [actions, states, errors]: string[][] = [[], [], []];
  let listener: (message: unknown) => void;
  const connect = vi.fn<(options: { features: object }) => object>(() => ({
    init: (state: unknown) => states!.splice(0, Infinity, JSON.stringify(state)),
    send(action: unknown, state: unknown) {
      actions!.push(JSON.stringify(action));
      states!.push(JSON.stringify(state));
    },
    subscribe: (given: typeof listener) => void (listener = given),
    unsubscribe() {},
    error: (message: string) => errors!.push(message),
  }));
  vi.stubGlobal("__REDUX_DEVTOOLS_EXTENSION__", { connect });
  connectDevtools(store);
  const click = (type: string, state?: string) =>
    listener({ type: "DISPATCH", payload: { type }, state });
  return { ...connect.mock.calls[0]![0], actions, states, errors, click };
}

afterEach(() => void vi.unstubAllGlobals());

it("asks for Skip, without which the monitor hides Jump", () => {
  expect(monitor(createRunner(0).store).features).toMatchObject({ jump: true, skip: true });
});

it.each(["TOGGLE_ACTION", "REORDER_ACTION"])("answers %s with an error", (type) => {
  const { store, run } = createRunner({ n: 0 });
  const { click, errors } = monitor(store);
  run((state) => state.n++);
  click(type, "{}");
  expect(errors).toEqual([expect.stringMatching(/cannot skip or reorder.*Use Jump/)]);
  expect(store.snapshot()).toEqual({ n: 1 });
});

it.each(["RESET", "ROLLBACK", "JUMP_TO_ACTION"])(
  "%s gives a slice that was added later its default",
  (type) => {
    const { mutator, actions } = createSlice({
      name: "list",
      initialState: [0],
      mutators: { add: (state) => state.push(1) },
    });
    const group = (mutators: Record<string, typeof mutator>) => combineMutators(mutators);
    const store = createMutantStore(combineMutators({ group: group({ a: mutator }) }), {});
    const { click, states } = monitor(store);
    store.replaceMutator(combineMutators({ group: group({ a: mutator, b: mutator }), c: mutator }));
    for (let round = 0; round < 2; round++) {
      store.dispatch(actions.add());
      click(type, states[0]);
      expect(store.snapshot()).toEqual({ group: { a: [0], b: [0] }, c: [0] });
    }
  },
);

it("shows an error's message, and the text of a URL or a pattern", () => {
  const { store } = createRunner(0);
  const { actions } = monitor(store);
  const payload = [new RangeError("too far"), new URL("https://example.com/a"), /b+/];
  store.dispatch({ type: "failed", payload });
  expect(JSON.parse(actions[0]!).payload).toMatchObject([
    { $type: "Error", name: "RangeError", message: "too far" },
    { name: "URL", text: "https://example.com/a" },
    { name: "RegExp", text: "/b+/" },
  ]);
});

it("jumps back to the very error, and rebuilds one that comes from another page", () => {
  const error = new TypeError("offline");
  const { store, run } = createRunner({ error: error as Error | null });
  const { click, states } = monitor(store);
  run((state) => (state.error = null));
  click("JUMP_TO_STATE", states[0]);
  expect(store.snapshot().error).toBe(error);

  const other = createRunner({ error: new TypeError("other") }).store;
  monitor(other).click("JUMP_TO_STATE", states[0]);
  expect(other.snapshot().error).toMatchObject({ name: "TypeError", message: "offline" });
});

it("lets go of a payload that the state does not hold", async () => {
  const { store } = createRunner(0);
  const { actions } = monitor(store);
  const event = new WeakRef(new (class Click {})());
  store.dispatch({ type: "click", payload: event.deref() });
  expect([await isCollected(event), actions.length]).toEqual([true, 1]);
});
