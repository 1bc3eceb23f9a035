import { solid } from "#hand-written";
import { createHistory, createMutantStore } from "@x/mutant";
import type { MutantStore } from "@x/mutant";
import type { Row, State } from "../solid/hand-written.types.ts";
import { createRow, createState, times } from "./side.ts";
import type { Side, Work } from "./side.ts";

const SIZE = 10_000;

type Recipe = (state: State, n: number) => void;
type Step = { type: "step"; n: number };

/** A keyed `mapArray` with an effect for each row, as `For` would make. */
function withRows(state: State, step: (n: number) => void): Side {
  const seen = [0, 0, 0];
  const ids = solid.mapRows(
    () => state.rows,
    (row) => {
      solid.observe(() => (seen[2] = Math.max(seen[2]!, row.v)));
      return row.id;
    },
  );
  solid.observe(() => ([seen[0], seen[1]] = [ids().length, ids()[SIZE / 2]!]));
  return { step, seen };
}

const inSetter =
  (recipe: Recipe) =>
  (size: number): Side => {
    const { state, mutate } = solid.createStore(createState(size));
    return withRows(state, (n) => mutate((draft) => recipe(draft, n)));
  };

/** One recipe, in a mutator and in Solid's own setter. */
const listWork = (
  name: string,
  target: number,
  steps: number,
  recipe: Recipe,
  extend?: (store: MutantStore<State, Step>) => void,
): Work => ({
  name: `list: ${name}`,
  baseline: "draft setter",
  target,
  solid2Target: target,
  size: SIZE,
  steps,
  sides: {
    baseline: inSetter(recipe),
    ours(size) {
      const store = createMutantStore((draft, action: Step) => {
        if (action.type === "step") recipe(draft, action.n);
      }, createState(size));
      extend?.(store);
      return withRows(store.state, (n) => store.dispatch({ type: "step", n }));
    },
  },
});

const shift: Recipe = ({ rows }) => void rows.shift();

/** An order that has nothing to do with the last one. */
const rank = (row: Row, n: number): number => (row.id * (7919 + 2 * n)) % 10_007;

const createRows = (n: number): Row[] => times(SIZE, (index) => createRow(n * SIZE + index));
const replaceRows: Recipe = (state, n) => void (state.rows = createRows(n));

/**
 * The least that a store must do to leave the caller's rows alone. It knows that they are flat, and
 * only makes sure that none is shared or frozen, or has a getter or a symbol.
 */
function copyFlatRows(rows: Row[]): Row[] {
  const seen = new Set<Row>();
  return rows.map((row) => {
    let isOdd =
      seen.has(row) || Object.isFrozen(row) || Object.getOwnPropertySymbols(row).length > 0;
    const copy = {} as Row;
    for (const key of Object.keys(row) as (keyof Row)[]) {
      isOdd ||= "get" in Object.getOwnPropertyDescriptor(row, key)!;
      copy[key] = row[key];
    }
    if (isOdd) throw new TypeError("This row needs a store's whole copy.");
    seen.add(row);
    return copy;
  });
}

export const listsWork: Work[] = [
  listWork("shift", 1, 3, shift),
  listWork("unshift", 1, 3, ({ rows }, n) => void rows.unshift(createRow(-n))),
  listWork("moving a row", 1, 3, ({ rows }) => void rows.splice(9000, 0, ...rows.splice(1000, 1))),
  listWork("findIndex and splice", 1, 3, ({ rows }, n) => {
    rows.splice(
      rows.findIndex((row) => row.id === 4000 + n),
      1,
    );
  }),
  listWork("sort", 1, 1, ({ rows }, n) => void rows.sort((a, b) => rank(a, n) - rank(b, n))),
  listWork("assigning a filter", 1, 2, (state, n) => {
    state.rows = state.rows.filter((row) => row.id !== n);
  }),
  listWork("find, then a write", 1, 10, ({ rows }, n) => {
    rows.find((row) => row.id === SIZE / 2 + n)!.v = n;
  }),
  listWork("20 shifts in one action", 0.2, 1, (state, n) => void times(20, () => shift(state, n))),
  listWork("one row", 1.5, 10_000, ({ rows }, n) => void (rows[n % SIZE]!.v = n)),
  listWork("every tenth row", 1.5, 10, ({ rows }, n) => {
    for (let index = 0; index < rows.length; index += 10) rows[index]!.v = n;
  }),
  listWork("replacing all rows", 1.2, 1, replaceRows),
  {
    name: "list, for scale: replacing all rows with copies made by hand",
    baseline: "draft setter",
    size: SIZE,
    steps: 1,
    sides: {
      baseline: inSetter(replaceRows),
      ours: inSetter((state, n) => void (state.rows = copyFlatRows(createRows(n)))),
    },
  },
  listWork("shift with a history and a subscriber", 1.3, 3, shift, (store) => {
    createHistory(store);
    store.subscribe((_, patches) => patches.length);
  }),
];
