import { createSignal } from "solid-js";
import { expect, it } from "vitest";
import { inRoot, observe, onChange, reconcile, settle } from "#testing";
import { createReducer } from "@x/reducer";

const createApp = () =>
  createReducer(
    (set, store) => ({
      bump: () => (set("a", store.a + 1), set("b", store.b + 1)),
      load: (rows: { id: number; n: number }[]) => set("rows", reconcile(rows)),
      bumpAndFail() {
        set("a", store.a + 1);
        throw new Error("failed");
      },
    }),
    {
      a: 0,
      b: 0,
      rows: [1, 2].map((id) => ({ id, n: 0 })),
      get sum() {
        return this.a + this.b;
      },
    },
  );

it("makes one dispatch one update, for the readers of what changed", () => {
  const [store, dispatch] = createApp();
  const [sum, rows] = [observe(() => store.sum), observe(() => store.rows.length)];
  dispatch("bump");
  expect([sum.seen, rows.reruns]).toEqual([[0, 2], 0]);
});

it("reruns only the rows that reconcile changed", () => {
  const [store, dispatch] = createApp();
  const readers = store.rows.map((row) => observe(() => row.n));
  dispatch(
    "load",
    [1, 2].map((id) => ({ id, n: id - 1 })),
  );
  expect(readers.map((reader) => reader.seen)).toEqual([[0], [0, 1]]);
});

it("subscribes the caller to nothing", () => {
  const [store, dispatch] = createApp();
  const caller = observe(() => dispatch("bump"));
  dispatch("bump");
  expect([caller.reruns, store.a]).toEqual([0, 2]);
});

it("dispatches from a component body and from an effect", () => {
  const [tick, setTick] = createSignal(0);
  const store = inRoot(() => {
    const [store, dispatch] = createApp();
    dispatch("bump");
    onChange(tick, () => dispatch("bump"));
    return store;
  });
  settle();
  setTick(1);
  expect(observe(() => store.a).value).toBe(3);
});

it("keeps readers alive after a handler throws", () => {
  const [store, dispatch] = createApp();
  const reader = observe(() => store.a);
  expect(() => dispatch("bumpAndFail")).toThrow("failed");
  settle();
  dispatch("bump");
  expect(reader.seen).toEqual([0, 1, 2]);
});
