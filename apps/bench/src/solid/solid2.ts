import { createEffect, createSignal, createStore, flush, mapArray, untrack } from "solid-js-2";
import type { HandWritten } from "./hand-written.types.ts";

export const solid: HandWritten = {
  major: 2,
  hasPeers: false,
  createStore(initial) {
    const [state, set] = createStore(initial);
    return {
      state,
      setCount: (value) => set((draft) => void (draft.count = value)),
      setDeep: (value) => set((draft) => void (draft.a.b.c = value)),
      push: (row) => set((draft) => void draft.rows.push(row)),
      setAll: (value) => set((draft) => draft.rows.forEach((row) => (row.v = value))),
      mutate: set,
      mutateRow: (index, value) => set((draft) => void (draft.rows[index]!.v = value)),
    };
  },
  createRecord() {
    const [, set] = createStore<Record<string, number>>({});
    return (key, value) =>
      set((draft) => {
        if (value === undefined) delete draft[key];
        else draft[key] = value;
      });
  },
  /** A signal for each key that is there from the start, which is all that the work needs. */
  createMap(entries) {
    const signals = new Map(entries.map(([key, value]) => [key, createSignal(value)]));
    return {
      get: (key) => signals.get(key)?.[0](),
      set: (key, value) => signals.get(key)![1](value) as never,
    };
  },
  mapRows: (rows, map) => mapArray(rows, (row) => untrack(() => map(row))),
  observe: (read) =>
    createEffect(
      () => void read(),
      () => {},
    ),
  settle: flush,
};
