import { ReactiveMap } from "@solid-primitives/map";
import { createEffect, createMemo, mapArray } from "solid-js";
import { createStore, produce } from "solid-js/store";
import type { HandWritten, State } from "./hand-written.types.ts";

export const solid: HandWritten = {
  major: 1,
  hasPeers: true,
  createStore(initial) {
    const [state, set] = createStore(initial);
    return {
      state,
      setCount: (value) => set("count", value),
      setDeep: (value) => set("a", "b", "c", value),
      push: (row) => set("rows", state.rows.length, row),
      setAll: (value) => set("rows", {}, "v", value),
      mutate: (recipe) => set(produce(recipe)),
      mutateRow: (index, value) =>
        set(produce((draft: State) => void (draft.rows[index]!.v = value))),
    };
  },
  createRecord() {
    const [, set] = createStore<Record<string, number | undefined>>({});
    return (key, value) => set(key, value);
  },
  createMap: (entries) => new ReactiveMap(entries),
  mapRows: (rows, map) => createMemo(mapArray(rows, map)),
  observe: (read) => createEffect(() => void read()),
  settle() {},
};
