import { configureStore, createSlice } from "@reduxjs/toolkit";
import type { PayloadAction } from "@reduxjs/toolkit";
import { createState, side } from "./side.ts";
import type { Side } from "./side.ts";
import { createStore, reconcile } from "solid-js/store";

/** Redux Toolkit, feeding a Solid store through `reconcile`. */
export function createToolkitSide(size: number): Side {
  const slice = createSlice({
    name: "rows",
    initialState: createState(size),
    reducers: {
      set(draft, { payload }: PayloadAction<number>) {
        draft.rows[payload % 1000]!.v = payload;
      },
    },
  });
  const store = configureStore({ reducer: slice.reducer });
  const [state, setState] = createStore(createState(size));
  store.subscribe(() => setState(reconcile(store.getState())));
  return side(
    1000,
    (index) => state.rows[index]!.v,
    (n) => store.dispatch(slice.actions.set(n)),
  );
}
