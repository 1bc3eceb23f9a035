import { createMutantStore } from "@x/mutant";
import { createMemo, mapArray } from "solid-js";
import { createStore, produce } from "solid-js/store";
import { ROWS, type List, type Recipe } from "./work.ts";

export interface Side {
  write(turn: number): void;
  /** What its readers have seen. */
  shown(): string;
}

const newList = (): List => ({
  rows: Array.from({ length: ROWS }, (_, id) => ({ id, n: 0 })),
});

/** Adds a reader for the list and one for each row, as <For> would. */
function watch(list: List, write: Side["write"]): Side {
  const rows = createMemo(
    mapArray(
      () => list.rows,
      (row) => createMemo(() => `${row.id}:${row.n}`),
    ),
  );
  const shown = () => String(rows().map((row) => row()));
  return { write, shown };
}

export function plainSolid(recipe: Recipe): Side {
  const [state, setState] = createStore(newList());
  return watch(state, (turn) => {
    setState(produce((list) => recipe(list, turn)));
  });
}

export function mutant(recipe: Recipe): Side {
  const { state, dispatch } = createMutantStore(
    (list, action: { type: string; turn: number }) => {
      if (action.type === "work") recipe(list, action.turn);
    },
    newList(),
  );
  return watch(state, (turn) => {
    dispatch({ type: "work", turn });
  });
}
