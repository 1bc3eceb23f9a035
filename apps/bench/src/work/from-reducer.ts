import { configureStore, createSlice, Tuple } from "@reduxjs/toolkit";
import type { PayloadAction, Reducer } from "@reduxjs/toolkit";
import { createMutantStore, fromReducer } from "@x/mutant";
import { createState, side } from "./side.ts";
import type { Work } from "./side.ts";
import type { State } from "../solid/hand-written.types.ts";

const WATCHED = 100;

const createToolkitReducer = (size: number): Reducer<State> =>
  createSlice({
    name: "rows",
    initialState: createState(size),
    reducers: {
      set(draft, { payload }: PayloadAction<number>) {
        draft.rows[payload % WATCHED]!.v = payload;
      },
    },
  }).reducer;

const createPlainReducer =
  (size: number): Reducer<State> =>
  (state = createState(size), { type, payload }) => {
    if (type !== "rows/set") return state;
    const v = payload as number;
    const rows = state.rows.map((row) => (row.id === v % WATCHED ? { ...row, v } : row));
    return { ...state, rows };
  };

function compare(kind: string, createReducer: (size: number) => Reducer<State>): Work {
  return {
    name: `fromReducer, ${kind} edits 1 of 10,000 rows`,
    baseline: "Redux, with no view",
    target: 30,
    solid2Target: 30,
    size: 10_000,
    steps: 200,
    sides: {
      baseline(size) {
        const store = configureStore({
          reducer: createReducer(size),
          middleware: () => new Tuple(),
        });
        const seen = store
          .getState()
          .rows.slice(0, WATCHED)
          .map(({ v }) => v);
        function step(n: number): void {
          store.dispatch({ type: "rows/set", payload: n });
          seen[n % WATCHED] = store.getState().rows[n % WATCHED]!.v;
        }
        return { seen, step };
      },
      ours(size) {
        const { state, dispatch } = createMutantStore(fromReducer(createReducer(size)));
        return side(
          WATCHED,
          (index) => state.rows[index]!.v,
          (n) => dispatch({ type: "rows/set", payload: n }),
        );
      },
    },
  };
}

export const fromReducerWork: Work[] = [
  compare("a Toolkit slice", createToolkitReducer),
  compare("a plain reducer", createPlainReducer),
];
