import { createStore } from "solid-js";
import { expect, it } from "vitest";
import { findSeedReader } from "../src/record-key.ts";
import { testSeeds } from "./seed-programs.ts";

it("Solid shows the way from a proxy to its seed, without which each proxy is made at once", () => {
  const seed = { part: {} };
  const [store] = createStore(seed);
  expect(findSeedReader()(store)).toBe(seed);
  expect(findSeedReader()(store.part)).toBe(seed.part);
});

testSeeds();
