import fc from "fast-check";
import { beforeEach, expect, it } from "vitest";
import { apply } from "../../src/persist/tree/apply.ts";
import { diffStates } from "../../src/persist/tree/diff.ts";
import { Encoder, toTree } from "../../src/persist/tree/encoder.ts";
import { revive } from "../../src/persist/tree/revive.ts";
import { openTab, tellTabs } from "./tab.ts";

const key = fc.constantFrom(
  "a",
  "b",
  "id",
  "0",
  "$",
  "$Map",
  "$$a",
  "constructor",
  "length",
  "key",
);
const leaf = fc.constantFrom(
  0,
  1,
  2,
  -0,
  NaN,
  1n,
  true,
  null,
  undefined,
  "",
  "a",
  "$",
  "$@[]",
  "$D1",
  "$!0",
  "}\n{",
  new Date(1),
  /a/g,
);

const { value } = fc.letrec<{ value: unknown }>((tie) => {
  const part = tie("value");
  const few = { maxLength: 5 };
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(part, few),
      fc.array(fc.record({ id: fc.nat(4), part }, { noNullPrototype: true }), few),
      fc.dictionary(key, part, { maxKeys: 4, noNullPrototype: true }),
      fc
        .array(fc.tuple(fc.constantFrom(1, "1", "$", null, 2n), part), few)
        .map((entries) => new Map(entries)),
      fc.array(leaf, few).map((members) => new Set(members)),
    ),
  };
});

beforeEach(() => localStorage.clear());

it("a delta takes the one tree to the other exactly, and a tree holds its state", () => {
  fc.assert(
    fc.property(value, value, (a, b) => {
      const [before, after] = [toTree(a), toTree(b)];
      const delta = JSON.parse(JSON.stringify(diffStates(before, after) ?? null));
      for (const mode of ["exact", { base: before }] as const) {
        // Only an exact delta tells apart the rows that have one id.
        if (mode !== "exact" && JSON.stringify(after).includes('"id"')) continue;
        expect(JSON.stringify(apply(before, delta, mode))).toBe(JSON.stringify(after));
      }
      expect(revive(JSON.parse(JSON.stringify(after)))).toEqual(b);
    }),
    { seed: 14, numRuns: 3000 },
  );
});

it("the encoder notices each way in which an immutable state comes to share an object", () => {
  const tags = ["x"];
  const [one, two] = [
    { id: 1, tags },
    { id: 2, tags: [] },
  ];
  const states: Record<string, unknown>[] = [
    { rows: [one, two] },
    { rows: [one, two], selected: two },
    { rows: [one, two] },
    { rows: [one, two, two] },
    { rows: [one, two] },
    { rows: [{ ...one }, { ...one }] },
    { rows: [one] },
    { rows: [one], map: new Map([[one, tags]]) },
  ];
  const encoder = new Encoder();
  const countObjects = (state: unknown) => {
    const objects = new Set([state]);
    for (const object of objects) {
      const parts = object instanceof Map ? [...object].flat() : Object.values(object as object);
      for (const part of parts) if (typeof part === "object") objects.add(part);
    }
    return objects.size;
  };
  for (const state of states) {
    const revived = revive(JSON.parse(JSON.stringify(encoder.encode(state))));
    expect([revived, countObjects(revived)]).toEqual([state, countObjects(state)]);
  }
});

it("another tab and a reload get each state that a tab goes through", () => {
  fc.assert(
    fc.property(fc.array(value, { minLength: 2, maxLength: 4 }), (values) => {
      localStorage.clear();
      const open = () => openTab({ value: "default" as unknown });
      const tabs = [open(), open()];
      for (const [index, next] of values.entries()) {
        tabs[index % 2]!.save((state) => void (state.value = next));
        tellTabs();
        const reloaded = open();
        for (const tab of [...tabs, reloaded])
          expect([tab.read(), tab.errors]).toEqual([{ value: next }, []]);
        reloaded.dispose();
      }
      for (const tab of tabs) tab.dispose();
    }),
    { seed: 14, numRuns: 80 },
  );
});

const reload = <State>(initial: State, mutation: (state: State) => unknown) => {
  const tab = openTab(initial);
  tab.save((state) => void mutation(state));
  expect(tab.errors).toEqual([]);
  return openTab(initial).read();
};

it("keeps cycles, long chains of rows, and members that stand elsewhere too", () => {
  type Row = { id: number; next?: Row };
  const state = reload({ picked: new Set<Row>(), rows: [] as Row[] }, (s) => {
    s.rows = Array.from({ length: 1500 }, (_, id) => ({ id }));
    for (const [index, row] of s.rows.entries()) row.next = s.rows[(index + 1) % 1500];
    s.picked.add(s.rows[5]!);
  });
  expect(state.rows.every((row, index) => row.next === state.rows[(index + 1) % 1500])).toBe(true);
  expect(state.picked.has(state.rows[5]!)).toBe(true);
});

it("keeps the order of keys, objects with no prototype, and bytes", () => {
  reload({ byName: {} as object }, (s) => (s.byName = { b: 1, a: 2 }));
  const state = reload({ byName: {} as object, more: [] as unknown[] }, (s) => {
    s.byName = { a: 2, b: 1 };
    s.more = [Object.assign(Object.create(null), { $a: 1 }), Uint8Array.of(1, 2)];
  });
  expect(Object.keys(state.byName)).toEqual(["a", "b"]);
  expect(Object.getPrototypeOf(state.more[0])).toBeNull();
  expect([{ ...(state.more[0] as object) }, [...(state.more[1] as Uint8Array)]]).toEqual([
    { $a: 1 },
    [1, 2],
  ]);
});

it("keeps holes, also beside a shared object", () => {
  const state = reload({ list: [0, 1] as unknown[], shared: {} }, (s) => {
    delete s.list[0];
    s.list[1e6] = s.shared;
  });
  expect(Object.keys(state.list)).toEqual(["1", "1000000"]);
  expect(state.list[1e6]).toBe(state.shared);
});

it("keeps an Error, with its kind, its cause and those of its fields that are data", () => {
  class HttpError extends Error {
    override name = "HttpError";
    status = 503;
    retry = () => {};
  }
  const thrown = new HttpError("down", { cause: new TypeError("fetch failed") });
  const { error } = reload({ error: null as unknown }, (s) => (s.error = thrown));
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: "HttpError",
    message: "down",
    status: 503,
    stack: thrown.stack,
  });
  expect((error as Error).cause).toBeInstanceOf(TypeError);
});

it("names the path of what it cannot save, still follows other tabs, and saves once that is gone", () => {
  const initial = { n: 0, m: 0, requests: new Map([["a", [{ error: null as unknown }]]]) };
  const [a, b] = [openTab(initial), openTab(initial)];
  const instance = new (class Problem {})();
  a.save((s) => (s.n++, (s.requests.get("a")![0]!.error = instance)));
  expect(a.errors).toEqual([
    expect.stringContaining("state.requests.get(a)[0].error is an instance of Problem"),
  ]);
  b.save((s) => s.m++);
  tellTabs();
  expect([a.read().m, a.read().requests.get("a")![0]!.error]).toEqual([1, instance]);
  a.save((s) => void (s.requests.get("a")![0]!.error = null));
  expect(openTab(initial).read()).toEqual({ ...initial, n: 1, m: 1 });
});
