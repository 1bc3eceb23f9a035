import { describe, expect, it, vi } from "vitest";
import { createStore, isCollected, isDev, observe, reconcile, settle } from "#testing";
import { createFluentStore, wrapFluentStore } from "@x/fluent";
import { createLens, createSignalRef, createStoreRef, current, wrapStoreRef } from "@x/ref";

const initial = () => ({ rows: [1, 2].map((id) => ({ id, n: 0 })), other: { n: 0 } });

describe.each([
  ["a store ref", () => createStoreRef(initial())],
  ["a wrapped store", () => wrapStoreRef(...createStore(initial()))],
])("current of %s", (_, create) => {
  it("reruns a reader for a change in its part alone, however it is written", () => {
    const ref = create();
    const [rows, other] = [observe(() => current(ref().rows)), observe(() => current(ref().other))];
    const [first] = rows.value!;
    const writes = [
      () => ref("rows", 1, "n", 1),
      () => ref.mutate((draft) => void draft.rows[1]!.n++),
      () =>
        ref(
          "rows",
          reconcile([
            { id: 1, n: 0 },
            { id: 2, n: 3 },
          ]),
        ),
      () => wrapFluentStore(...ref.raw)[1].rows[1]!.n(4),
      () => ref("rows", 1, "n", 4),
      () => ref((state) => state),
    ];
    for (const write of writes) {
      write();
      settle();
    }
    expect(rows.seen.map((list) => list[1]!.n)).toEqual([0, 1, 2, 3, 4]);
    expect([rows.value![0] === first, other.reruns]).toEqual([true, 0]);
  });

  it("sees a write at once where it is not tracked", () => {
    const ref = create();
    const before = current(ref());
    ref("rows", 0, "n", 1);
    expect([current(ref()).rows[0]!.n, current(ref()).other === before.other]).toEqual([1, true]);
  });

  it("is what on gets", () => {
    const ref = create();
    const listener = vi.fn();
    ref.on(listener);
    settle();
    ref("other", "n", 1);
    settle();
    const [[value, previous]] = listener.mock.calls as [ReturnType<typeof initial>[]];
    expect([value!.other.n, previous!.other.n, value!.rows === previous!.rows]).toEqual([
      1,
      0,
      true,
    ]);
  });
});

it("current follows a Map of another package's store", () => {
  const [read, write] = createFluentStore({ byId: new Map([[1, { n: 0 }]]) });
  const reader = observe(() => current(read).byId.get(1)?.n);
  write.byId.$in([1]).n(1);
  settle();
  write.byId.clear();
  expect(reader.seen).toEqual([0, 1, undefined]);
});

it("current lets go of a list that was replaced, although its rows stay", async () => {
  const ref = createStoreRef(initial());
  // Solid 2 itself keeps the list that a store began with.
  ref.mutate((draft) => void (draft.rows = draft.rows.slice()));
  const reference = new WeakRef(current(ref()).rows);
  ref.mutate((draft) => void (draft.rows = draft.rows.slice(1)));
  settle();
  expect(current(ref()).rows).toBe(current(ref().rows));
  expect(await isCollected(reference)).toBe(true);
});

it("a lens's mutate on a signal ref keeps the rows that it leaves alone", () => {
  const value = {
    ...initial(),
    byId: new Map([
      [1, { n: 0 }],
      [2, { n: 0 }],
    ]),
  };
  const ref = createSignalRef({ value });
  const added = { id: 3, n: 0 };
  createLens(ref, "value").mutate((part) => {
    part.rows = [...part.rows, added];
    part.rows[1]!.n++;
    part.byId.get(2)!.n++;
  });
  const { rows, other, byId } = ref().value;
  expect([
    rows[0] === value.rows[0],
    rows[2] === added,
    other === value.other,
    byId.get(1) === value.byId.get(1),
  ]).not.toContain(false);
  expect([rows[1]!.n, value.rows[1]!.n, byId.get(2)!.n, value.byId.get(2)!.n]).toEqual([
    1, 0, 1, 0,
  ]);
});

it("current of a part follows reconcile on a parent that it was never asked for", () => {
  const ref = createStoreRef(initial());
  const [reader, rows] = [observe(() => current(ref().other).n), current(ref().rows)];
  ref().rows.forEach((row) => observe(() => row.n));
  observe(() => ref().other.n);
  ref(reconcile({ rows: [rows[0]!, { id: 2, n: 2 }], other: { n: 1 } }));
  expect([reader.value, current(ref()).rows[1]!.n]).toEqual([1, 2]);
});

it("current follows what a store shares with another", () => {
  const [ours, plain] = [createStoreRef(initial()), wrapStoreRef(...createStore(initial()))];
  const sharing = createStoreRef({ other: { n: -1 } });
  const deriving = createStoreRef({
    get other() {
      return ours().other;
    },
  });
  const readers = [sharing, deriving].map((ref) => observe(() => current(ref()).other.n));
  sharing({ other: plain().other });
  settle();
  for (const source of [ours, plain]) source("other", "n", 1);
  expect(readers.map((reader) => reader.value)).toEqual([1, 1]);
});

it("a draft that is read after its edit leaves the next one alone", () => {
  const ref = createStoreRef({ list: [1, 2] });
  let kept: number[] = [];
  ref.mutate((draft) => void (kept = draft.list));
  expect(kept.includes(2)).toBe(true);
  ref("list", 0, 5);
  ref.mutate((draft) => void draft.list.push(3));
  expect(ref.unwrap().list).toEqual([5, 2, 3]);
});

it.each([
  ["a store ref", (state) => createStoreRef(state)],
  ["a wrapped store", (state) => wrapStoreRef(...createStore(state))],
])("current of %s keeps a getter's new array while it has the same rows", (_, create) => {
  const ref = create({
    ...initial(),
    get started() {
      return this.rows.filter((row) => row.n);
    },
  });
  ref("rows", 0, "n", 1);
  const reader = observe(() => current(ref()).started);
  const before = current(ref());
  expect(current(ref())).toBe(before);
  ref("other", "n", 1);
  expect(current(ref()).started).toBe(before.started);
  ref("rows", 0, "n", 2);
  expect([reader.value, current(ref()).started]).toEqual([[{ id: 1, n: 2 }], [{ id: 1, n: 2 }]]);
});

describe("a listener of on", () => {
  it.each([
    ["sorts", (value) => value.list.sort()],
    ["pushes", (value) => value.list.push(0)],
    ["deletes", (value) => delete value.n],
    ["clears a Set", (value) => value.seen.clear()],
  ])("that %s in its argument gets copies of its own", (_, change) => {
    const warn = vi.mocked(console.warn).mockImplementation(() => {});
    const state = { n: 0, list: [2, 1], seen: new Set([1]) };
    const ref = createStoreRef(state);
    const given: unknown[] = [];
    ref.on((value) => {
      const before = structuredClone(value);
      change(value);
      given.push(before);
    });
    for (const n of [1, 2]) {
      ref("n", n);
      settle();
    }
    expect(given).toEqual([1, 2].map((n) => ({ ...state, n })));
    expect([ref.unwrap(), warn.mock.calls.length]).toEqual([{ ...state, n: 2 }, isDev ? 1 : 0]);
  });
});

it.each([0, 1])("a reader of current goes on after a getter has thrown (from %i)", (n) => {
  const count = createSignalRef(n);
  const ref = createStoreRef({
    get n() {
      if (count() === 1) throw new Error("failed");
      return count();
    },
  });
  const reader = observe(() => {
    try {
      return current(ref()).n;
    } catch {
      return "failed";
    }
  });
  count(1);
  expect(reader.value).toBe("failed");
  count(2);
  expect(reader.value).toBe(2);
});
