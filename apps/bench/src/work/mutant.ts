import { solid } from "#hand-written";
import { combineMutators, createMutantStore, createSlice } from "@x/mutant";
import { createToolkitSide } from "./toolkit.ts";
import { createState, side, times } from "./side.ts";
import type { Side, Work } from "./side.ts";

function withSlices(count: number): Side {
  const slices = times(count, (index) =>
    createSlice({
      name: `s${index}`,
      initialState: { v: 0 },
      mutators: { set: (state, n: number) => (state.v = n) },
    }),
  );
  const { state, dispatch } = createMutantStore(
    combineMutators(Object.fromEntries(slices.map((slice, index) => [index, slice.mutator]))),
    {},
  );
  return side(
    5,
    (index) => state[index]!.v,
    (n) => dispatch(slices[n % 5]!.actions.set(n)),
  );
}

export const mutantWork: Work[] = [
  {
    name: "mutant dispatch, 1 of 1,000 watched rows",
    baseline: "draft setter",
    target: 1.5,
    size: 1000,
    steps: 10_000,
    growth: "flat",
    hasSlowPeer: true,
    sides: {
      baseline(size) {
        const { state, mutateRow } = solid.createStore(createState(size));
        return side(
          1000,
          (index) => state.rows[index]!.v,
          (n) => mutateRow(n % 1000, n),
        );
      },
      ours(size) {
        const { state, dispatch } = createMutantStore(
          (draft, action: { type: "set"; n: number }) => {
            if (action.type === "set") draft.rows[action.n % 1000]!.v = action.n;
          },
          createState(size),
        );
        return side(
          1000,
          (index) => state.rows[index]!.v,
          (n) => dispatch({ type: "set", n }),
        );
      },
      peer: createToolkitSide,
    },
  },
  {
    name: "mutant dispatch with 500 slices",
    baseline: "with 5 slices",
    target: 1.2,
    size: 500,
    steps: 10_000,
    sides: { baseline: () => withSlices(5), ours: withSlices },
  },
];
