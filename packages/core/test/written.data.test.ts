import fc from "fast-check";
import { expect, it } from "vitest";
import { Written } from "../src/draft/written.ts";

const KEYS = ["a", "b", "", 0, NaN, undefined, Symbol.iterator];
const key = fc.constantFrom(...KEYS);
const steps = fc.array(fc.tuple(fc.constantFrom("set", "delete"), key, fc.option(fc.nat())));

const read = (map) => {
  const entries = [];
  map.forEach((value, key) => entries.push([key, value]));
  return [entries, [...map.keys()], KEYS.map((key) => [map.has(key), map.get(key)])];
};

it("holds what a Map would, in the same order", () => {
  fc.assert(
    fc.property(steps, (steps) => {
      const maps = [new Written(), new Map()];
      for (const [method, key, value] of steps) for (const map of maps) map[method](key, value);
      expect(read(maps[0])).toEqual(read(maps[1]));
    }),
    { seed: 1 },
  );
});

it("lists a key that is set while it lists", () => {
  const written = new Written();
  written.set("a", 1);
  const listed = [];
  for (const key of written.keys()) {
    listed.push(key);
    written.delete(key);
    if (key.length < 3) written.set(`${key}a`, 1);
  }
  expect(listed).toEqual(["a", "aa", "aaa"]);
});
