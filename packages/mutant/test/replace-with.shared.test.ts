import { describe, expect, it } from "vitest";
import { deepFreeze, settled } from "#testing";
import { combineMutators, createMutantStore, createSlice, replaceWith } from "@x/mutant";
import type { UnknownAction } from "@x/mutant";
import { createRunner } from "./run.ts";

const holder = createSlice({
  name: "holder",
  initialState: { n: 0 } as unknown,
  mutators: { put: (_, value: unknown) => replaceWith(value) },
});
const values = [null, undefined, false, 0, "text", [1], { other: 1 }, new Map([[1, 2]])];

describe.each(values.map((value) => [deepFreeze(value)]))("%o", (value) => {
  it("becomes the root", () => {
    const { store, run } = createRunner<unknown>({ n: 0 });
    run(() => replaceWith(value));
    expect(store.snapshot()).toStrictEqual(value);
  });

  it("becomes a slice, through the mutators that wrap it", () => {
    const wrapped = (state: unknown, action: UnknownAction) => holder.mutator(state, action);
    const store = createMutantStore(combineMutators({ group: combineMutators({ wrapped }) }));
    store.dispatch(holder.actions.put(value));
    expect(store.snapshot()).toStrictEqual({ group: { wrapped: value } });
  });

  it("is what a slice gives outside a store", () => {
    expect(holder.mutator({ n: 0 }, holder.actions.put(value))).toBe(value);
  });
});

it("replaces the slice alone when a wrapper assigns its result", () => {
  const store = createMutantStore((state, action) => (state.a = holder.mutator(state.a, action)), {
    a: {} as unknown,
    b: 1,
  });
  store.dispatch(holder.actions.put({ n: 2 }));
  expect(store.snapshot()).toEqual({ a: { n: 2 }, b: 1 });
});

it("counts after an assignment", () => {
  const { store, run } = createRunner({ list: [2, 1], isSorted: false });
  run((state) => replaceWith({ list: state.list.sort(), isSorted: true }));
  expect(store.snapshot()).toEqual({ list: [1, 2], isSorted: true });
});

it("leaves the root only the getters that the new state has", () => {
  const create = () => ({
    list: [1],
    get size() {
      return this.list.length;
    },
  });
  const { store, run } = createRunner<Partial<ReturnType<typeof create>>>(create());
  run(() => replaceWith(create()));
  run((state) => state.list!.push(2));
  expect(store.snapshot()).toEqual({ list: [1, 2], size: 2 });
  run(() => replaceWith({}));
  expect(store.snapshot()).toEqual({});
});

type Folder = { name: string; rows: object[]; child?: Folder };
const tree: Folder = { name: "top", rows: [], child: { name: "inner", rows: [{}] } };
const descend = (folder: Folder) => {
  folder.child!.name += "!";
  return replaceWith(folder.child);
};

it("makes a part of the state the root, with this action's changes and the same rows", () => {
  const { store, run } = createRunner(tree);
  const { state } = store;
  const row = state.child!.rows[0];
  run(descend);
  expect(settled(state)).toEqual({ name: "inner!", rows: [{}] });
  expect(state.rows[0]).toBe(row);
});

it("makes a part of a slice the slice", () => {
  const folder = createSlice({ name: "folder", initialState: tree, mutators: { descend } });
  const store = createMutantStore(combineMutators({ folder: folder.mutator }));
  const { child } = store.state.folder;
  store.dispatch(folder.actions.descend());
  expect(store.snapshot()).toEqual({ folder: { name: "inner!", rows: [{}] } });
  expect(settled(store).state.folder).toBe(child);
});

it("makes an inner array the root array", () => {
  const { store, run } = createRunner<unknown[]>([[1, 2, 3], "rest"]);
  run((state) => replaceWith(state[0]));
  expect(store.snapshot()).toEqual([1, 2, 3]);
});
