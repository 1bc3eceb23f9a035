import { createStore, snapshot } from "solid-js";
import { expect, it } from "vitest";
import { settled } from "#testing";
import { createMutantStore } from "@x/mutant";
import { findSeedReader, hasRoot } from "../src/record-key.ts";
import { testSeeds } from "./seed-programs.ts";

it("Solid shows the way from a proxy to its seed, without which each proxy is made at once", () => {
  const seed = { part: {} };
  const [store] = createStore(seed);
  expect(findSeedReader()(store)).toBe(seed);
  expect(findSeedReader()(store.part)).toBe(seed.part);
});

it("Solid shows which store first read a part, without which each write looks its proxy up", () => {
  const [[store], [other]] = [createStore({ row: { part: {} } }), createStore({})];
  const { part } = store.row;
  expect([hasRoot(part, store), hasRoot(store, store)]).toEqual([true, true]);
  expect([hasRoot(part, other), hasRoot(part, part)]).toEqual([false, false]);
});

it("a mutator writes again and again to a row that another store read first", () => {
  const store = createMutantStore(({ rows }, { type }) => void (type === "add" && rows[0].n++), {
    rows: [{ n: 0 }],
  });
  const [other] = createStore(snapshot(store.state).rows);
  expect(other[0].n).toBe(0);
  store.dispatch([{ type: "add" }, { type: "add" }, { type: "add" }]);
  expect(settled(store).state.rows[0].n).toBe(3);
});

testSeeds();
