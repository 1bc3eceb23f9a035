import fc from "fast-check";

type Row = { n: number; tags: string[] };
const row = (n: number): Row => ({ n, tags: [] });

export const createModel = () => ({
  count: 0 as number | undefined,
  rows: [row(1), row(2), row(3)],
  selected: null as Row | null,
  record: { a: row(4), b: row(5), 7: row(6) } as Record<string, Row>,
  map: new Map(["a", "b", "c"].map((key) => [key, row(7)])),
  set: new Set([1, 2, 3]),
});
export type Model = ReturnType<typeof createModel>;

const kinds: ((state: Model, n: number, key: string) => unknown)[] = [
  (state, n) => (state.count = n || undefined),
  (state, n) => state.rows.push(row(n)),
  (state, n) => state.rows.unshift(row(n)),
  (state, n) => state.rows.splice(n, 1),
  (state, n) => (state.rows.length = Math.min(n, state.rows.length)),
  (state) => state.rows.reverse(),
  (state) => state.rows.sort((a, b) => a.n - b.n),
  (state, n) => (state.rows = state.rows.filter((item) => item.n !== n)),
  (state, n) => (state.rows = state.rows.map((item) => (item.n === n ? { ...item, n: 0 } : item))),
  (state, n, key) => state.rows[n]?.tags.push(key),
  (state, n) => state.rows.forEach((item) => (item.n += n % 2)),
  (state, n) => (state.selected = state.rows[n] ?? null),
  (state) => state.selected && state.selected.n++,
  (state, n, key) => (state.record[key] ??= row(n)).tags.push(key),
  (state, _, key) => delete state.record[key],
  (state, n, key) => state.map.set(key, state.rows[n] ?? row(n)),
  (state, _, key) => state.map.get(key)?.tags.push(key),
  (state, _, key) => state.map.delete(key),
  (state) => state.map.forEach((item) => item.n++),
  (state) => state.map.clear(),
  (state, n) => state.set.add(n),
  (state, n) => state.set.delete(n),
];

const step = fc.tuple(
  fc.nat(kinds.length - 1),
  fc.nat(4),
  fc.constantFrom("a", "b", "c", "d", "7"),
);

/** A mutator's body, as data. */
export const mutation = fc.array(step, { maxLength: 6, size: "max" });
export const mutations = fc.array(mutation, { maxLength: 8, size: "max" });

export function apply(state: Model, steps: [number, number, string][]): void {
  for (const [kind, n, key] of steps) kinds[kind]!(state, n, key);
}

/** What `toEqual` overlooks: the order in collections, and which rows are one object. */
export function shapeOf(state: Model) {
  const places = [...state.rows, state.selected, ...state.map.values()];
  return [[...state.map.keys()], [...state.set], places.map((item) => places.indexOf(item))];
}
