import { expect, it } from "vitest";
import { deepFreeze, nested } from "#testing";
import { copy, createHome, createState, snapshot, withCollections } from "@x/core";

const stateOf = <T>(initial: T) => createState(initial, withCollections(createHome(false))) as T;

it("keeps the shape of cycles and shared references, in collections too", () => {
  const row = { id: 1, self: {} };
  row.self = row;
  const state = stateOf({ chosen: new Set([row]), byRow: new Map([[row, row]]), rows: [row] });
  for (const { chosen, byRow, rows } of [state, snapshot(state)]) {
    expect(rows[0]).not.toBe(row);
    expect(rows[0]!.self).toBe(rows[0]);
    expect(chosen.has(rows[0]!)).toBe(true);
    expect(byRow.get(rows[0]!)).toBe(rows[0]);
  }
});

it("keeps a key that is not part of the state by identity", () => {
  const option = { label: "a" };
  expect(stateOf(new Set([option])).has(option)).toBe(true);
});

it("leaves no trace on the original, and none of the store on a snapshot", () => {
  const original = { list: [{ a: 1 }] };
  const taken = snapshot(stateOf(original));
  for (const value of [original, original.list, original.list[0], taken, taken.list[0]]) {
    expect(Object.getOwnPropertySymbols(value)).toEqual([]);
  }
  expect(structuredClone(taken)).toEqual(original);
});

it("keeps holes, symbol keys and null prototypes", () => {
  const symbol = Symbol();
  const result = copy(deepFreeze({ holes: Array(2), [symbol]: 1, bare: Object.create(null) }));
  expect([result.holes.length, 0 in result.holes, result[symbol]]).toEqual([2, false, 1]);
  expect(Object.getPrototypeOf(result.bare)).toBe(null);
});

it("holds class instances whole", () => {
  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }
  class Tags extends Set {}
  const parts = { money: new Money(), date: new Date(), tags: new Tags() };
  const state = stateOf(parts);
  expect(state.money).toBe(parts.money);
  expect(state.money.cents).toBe(5);
  expect(state.date).toBe(parts.date);
  expect(state.tags).toBe(parts.tags);
});

it("takes 2,000 levels and refuses more", () => {
  expect(() => stateOf(nested(2000))).not.toThrow();
  expect(() => stateOf(nested(2001))).toThrow(/nested over 2000 levels/);
});

it("takes a long chain that an array also lists", () => {
  const links: { next?: object }[] = Array.from({ length: 20_000 }, () => ({}));
  links.forEach((link, index) => (link.next = links[index + 1]));
  const state = stateOf(links);
  expect(state[19_998]!.next).toBe(state[19_999]);
});

it("refuses a __proto__ key from parsed JSON", () => {
  expect(() => stateOf(JSON.parse('{"a":{"__proto__":{"admin":true}}}'))).toThrow(/__proto__/);
  expect({}).not.toHaveProperty("admin");
});
