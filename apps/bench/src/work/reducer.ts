import { createReducer as createPeerReducer } from "@jartur/solid-reducer";
import { solid } from "#hand-written";
import { createReducer } from "@x/reducer";
import type { State } from "../solid/hand-written.types.ts";
import { createState, side } from "./side.ts";
import type { Work } from "./side.ts";

export const reducerWork: Work[] = [
  {
    name: "reducer dispatch",
    baseline: "path setter",
    target: 1.15,
    solid2Target: 1.5,
    size: 1000,
    steps: 20_000,
    growth: "flat",
    sides: {
      baseline(size) {
        const { state, setCount } = solid.createStore(createState(size));
        return side(1, () => state.count, setCount);
      },
      ours(size) {
        const [store, dispatch] = createReducer(
          (set) => ({ set: (n: number) => set("count", n) }),
          createState(size),
        );
        return side(
          1,
          () => store.count,
          (n) => dispatch("set", n),
        );
      },
      peer(size) {
        const [store, dispatch] = createPeerReducer<State, { set: number }>(
          (_, set) => ({ set: (n) => set("count", n) }),
          createState(size),
        );
        return side(
          1,
          () => store.count,
          (n) => dispatch("set", n),
        );
      },
    },
  },
];
