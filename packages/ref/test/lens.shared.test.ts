import { describe, expect, it } from "vitest";
import { deepFreeze } from "#testing";
import { computed, createLens, createSelectors, createSignalRef, createStoreRef } from "@x/ref";

const create = () => ({
  a: { b: [{ c: 1, d: 1 as number | undefined }] },
  other: {},
  missing: undefined as { n: number } | undefined,
  "x.y": 1,
});

describe.each([
  ["a signal ref", () => createSignalRef(deepFreeze(create()))],
  ["a store ref", () => createStoreRef(deepFreeze(create()))],
])("a lens on %s", (_, createRef) => {
  it("reads and writes its part, and loses no update", () => {
    const ref = createRef();
    const lens = createLens(ref, "a.b.0.c");
    lens.value++;
    lens.value++;
    lens((n) => n + 1);
    createLens(ref, ["x.y"])(2);
    expect([lens(), ref.unwrap().a.b[0]!.c, ref.unwrap()["x.y"]]).toEqual([4, 4, 2]);
  });

  it("replaces, nests and mutates", () => {
    const ref = createRef();
    const rows = createLens(ref, "a.b");
    createLens(rows, [0])({ c: 2 } as never);
    rows.mutate((list) => void list.push({ c: 3, d: 3 }));
    expect(rows.unwrap()).toEqual([{ c: 2 }, { c: 3, d: 3 }]);
  });

  it("reads undefined below a missing parent, and refuses to write there", () => {
    const ref = createRef();
    const lens = createLens(ref, "missing.n");
    expect(lens()).toBeUndefined();
    expect(() => lens(1)).toThrow(/Cannot write value\.missing\.n: value\.missing is not/);
    expect(ref.unwrap()).toEqual(create());
  });

  it("never reaches a prototype", () => {
    const ref = createRef();
    expect(() => createLens(ref, "__proto__.admin" as never)).toThrow(/__proto__/);
    expect(() =>
      createLens(ref, "constructor.prototype.admin" as never).set(true as never),
    ).toThrow(/Cannot write/);
    expect({}).not.toHaveProperty("admin");
  });

  it("backs selectors", () => {
    const fields = createSelectors(createRef(), { c: "a.b.0.c", d: { path: ["a", "b", 0, "d"] } });
    fields.c++;
    fields.c++;
    fields.d = undefined;
    expect({ ...fields }).toEqual({ c: 3, d: undefined });
  });
});

it("a write through a signal ref copies along the path alone", () => {
  const initial = create();
  const ref = createSignalRef(initial);
  createLens(ref, "a.b.0.c")(2);
  expect(initial).toEqual(create());
  expect(ref().other).toBe(initial.other);
  expect(Array.isArray(ref().a.b)).toBe(true);
});

it("names what a lens needs", () => {
  expect(() => createLens(computed(create) as never, "a" as never)).toThrow(/needs a signal ref/);
  expect(() => createLens(createSignalRef({}), "" as never)).toThrow(/needs a path/);
});

it("a write through a signal ref keeps the getters on its path", () => {
  const ref = createSignalRef(
    Object.freeze({
      name: "a",
      get upper() {
        return this.name.toUpperCase();
      },
    }),
  );
  createLens(ref, "name")("b");
  expect(ref().upper).toBe("B");
});

it.each([createSignalRef, createStoreRef])("a lens mutates a Map, but no instance", (createRef) => {
  const ref = (createRef as typeof createStoreRef)({ when: new Date(0), map: new Map() });
  createLens(ref, "map").mutate((map) => void map.set(1, 2));
  expect(() => createLens(ref, "when").mutate((when) => void when.setTime(5))).toThrow(
    "class instance. Set a new one",
  );
  expect(ref.unwrap()).toEqual({ when: new Date(0), map: new Map([[1, 2]]) });
});

describe("mutate through a signal ref", () => {
  it("finds a row that was read before", () => {
    const rows = createLens(createSignalRef({ rows: [{ n: 1 }, { n: 2 }, { n: 3 }] }), "rows");
    const [first, second, third] = rows();
    rows.mutate((list) => {
      expect([list.includes(third!), list.lastIndexOf(third!), list.indexOf({ n: 3 })]).toEqual([
        true,
        2,
        -1,
      ]);
      list.splice(list.indexOf(first!), 1);
    });
    expect(rows()[0]).toBe(second);
    expect(rows()[1]).toBe(third);
    expect(Object.getPrototypeOf(rows())).toBe(Array.prototype);
  });

  it("gives data that structuredClone takes", () => {
    const rows = createLens(createSignalRef({ rows: [{ n: 1 }] }), "rows");
    rows.mutate((list) => void list.push(...structuredClone(list)));
    expect(rows()).toEqual([{ n: 1 }, { n: 1 }]);
  });

  it("changes a frozen part in one of its places alone", () => {
    const BLANK = deepFreeze({ tags: [] as string[] });
    const rows = createLens(createSignalRef({ rows: [{ ...BLANK }, { ...BLANK }] }), "rows");
    const second = rows()[1];
    rows.mutate((list) => void list[0]!.tags.push("x"));
    expect(rows()).toEqual([{ tags: ["x"] }, { tags: [] }]);
    expect(rows()[1]).toBe(second);
  });
});

describe("a lens's mutate on a signal ref", () => {
  it("keeps apart the places that two calls put one constant in", () => {
    const BLANK = { id: 0, tags: [] as string[] };
    const rows = createLens(createSignalRef({ rows: [] as (typeof BLANK)[] }), "rows");
    rows.mutate((list) => void list.push({ ...BLANK, id: 1 }));
    const [first] = rows();
    rows.mutate((list) => void list.push({ ...BLANK, id: 2 }));
    expect(rows()[0]).toBe(first);
    rows.mutate((list) => void list[1]!.tags.push("x"));
    expect([rows().map(({ tags }) => tags), BLANK.tags]).toEqual([[[], ["x"]], []]);
    expect(rows()[0]).toBe(first);
  });

  it("is not swayed by what another ref did with a constant", () => {
    const constant = { n: 0 };
    const other = createLens(createSignalRef({ rows: [constant] }), "rows");
    other.mutate((list) => void list.push(constant));
    const pair = createLens(createSignalRef({ pair: [constant, constant] }), "pair");
    pair.mutate((list) => void list[0]!.n++);
    expect([pair(), constant]).toEqual([[{ n: 1 }, { n: 1 }], { n: 0 }]);
  });

  it("stores the very objects that the change put in or changed", () => {
    const rows = createLens(createSignalRef({ rows: [{ n: 0 }] }), "rows");
    const added = { n: 1 };
    let changed;
    rows.mutate((list) => {
      (changed = list[0]!).n++;
      list.push(added);
      added.n++;
    });
    expect([rows().indexOf(changed), rows().indexOf(added), added.n]).toEqual([0, 1, 2]);
  });

  it("keeps as one what a call put in two places", () => {
    const page = createLens(createSignalRef({ page: { rows: [{ n: 0 }], chosen: {} } }), "page");
    page.mutate((it) => void (it.chosen = it.rows[0]!));
    page.mutate((it) => void it.rows[0]!.n++);
    expect(page().chosen).toEqual({ n: 1 });
  });
});
