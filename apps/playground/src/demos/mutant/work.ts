// Each recipe runs unchanged in a mutator and in Solid's own setter.
export type Row = { id: number; n: number };
export type List = { rows: Row[] };
export type Recipe = (list: List, turn: number) => void;

export const ROWS = 10_000;

/** A round repeats a recipe `times`, to last longer than a clock tick. */
export const WORK: { name: string; times: number; recipe: Recipe }[] = [
  {
    name: "Change one row",
    times: 2000,
    recipe: ({ rows }, turn) => void rows[turn % ROWS]!.n++,
  },
  {
    name: "Change every tenth row",
    times: 3,
    recipe({ rows }) {
      for (let i = 0; i < rows.length; i += 10) rows[i]!.n++;
    },
  },
  {
    name: "Find a row, and change it",
    times: 3,
    recipe: ({ rows }) => void rows.find(({ id }) => id === ROWS / 2)!.n++,
  },
  {
    name: "Remove the first row",
    times: 1,
    recipe: ({ rows }) => void rows.shift(),
  },
  {
    name: "Move a row",
    times: 1,
    recipe: ({ rows }) => void rows.splice(-10, 0, ...rows.splice(10, 1)),
  },
  {
    name: "Filter out a row",
    times: 1,
    recipe(list, turn) {
      list.rows = list.rows.filter(({ id }) => id !== turn);
    },
  },
  {
    name: "Sort",
    times: 1,
    recipe({ rows }, turn) {
      rows.sort((a, b) => (turn % 2 ? a.id - b.id : b.id - a.id));
    },
  },
];
