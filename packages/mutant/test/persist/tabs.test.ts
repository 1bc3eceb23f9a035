import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { observe, settled } from "#testing";
import { openTab, stored, tellTabs } from "./tab.ts";

type Row = { id: number | string; text?: string; done?: boolean };

const initial = {
  token: null as string | null,
  theme: "light",
  rows: [] as Row[],
  words: [] as string[],
  point: [0, 0],
  byDay: {} as Record<string, Row[]>,
  map: new Map<string, { a?: number; b?: number }>(),
  set: new Set<string>(),
  user: { id: 1, name: "" },
  selected: null as Row | null,
};
type State = typeof initial;
type Mutation = (state: State) => unknown;

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

const rows = (...ids: number[]) => ids.map((id) => ({ id }));

describe("two tabs that change the state at once", () => {
  const start: Mutation = (s) => {
    s.rows = rows(1, 2, 3);
    s.words = ["a", "b"];
    s.map.set("k", {});
  };

  const cases: [string, Mutation, Mutation, Partial<State>][] = [
    [
      "push rows",
      (s) => s.rows.push({ id: 4 }),
      (s) => s.rows.push({ id: 5 }),
      { rows: rows(1, 2, 3, 4, 5) },
    ],
    [
      "push one row",
      (s) => s.rows.push({ id: 4 }),
      (s) => s.rows.push({ id: 4 }),
      { rows: rows(1, 2, 3, 4) },
    ],
    [
      "remove a row and edit the next",
      (s) => s.rows.shift(),
      (s) => (s.rows[1]!.done = true),
      { rows: [{ id: 2, done: true }, { id: 3 }] },
    ],
    [
      "reorder rows and edit one",
      (s) => s.rows.reverse(),
      (s) => (s.rows[0]!.done = true),
      { rows: [{ id: 3 }, { id: 2 }, { id: 1, done: true }] },
    ],
    [
      "edit two fields of a row",
      (s) => (s.rows[2]!.text = "a"),
      (s) => (s.rows = s.rows.map((row) => (row.id === 3 ? { ...row, done: true } : row))),
      { rows: [...rows(1, 2), { id: 3, text: "a", done: true }] },
    ],
    [
      "remove a row and insert after it",
      (s) => s.rows.splice(1, 1),
      (s) => s.rows.splice(2, 0, { id: 9 }),
      { rows: rows(1, 9, 3) },
    ],
    [
      "remove a row and move it",
      (s) => s.rows.pop(),
      (s) => s.rows.unshift(s.rows.pop()!),
      { rows: rows(1, 2) },
    ],
    [
      "replace a row and edit it",
      (s) => (s.rows[0] = { id: 7 }),
      (s) => (s.rows[0]!.done = true),
      { rows: rows(7, 2, 3) },
    ],
    [
      "replace an object and edit it",
      (s) => (s.user = { id: 2, name: "" }),
      (s) => (s.user.name = "Ada"),
      { user: { id: 2, name: "" } },
    ],
    [
      "push strings",
      (s) => s.words.push("c"),
      (s) => s.words.push("d"),
      { words: ["a", "b", "c", "d"] },
    ],
    ["remove strings", (s) => s.words.shift(), (s) => s.words.pop(), { words: [] }],
    [
      "set two places of a tuple",
      (s) => (s.point[0] = 1),
      (s) => (s.point[1] = 2),
      { point: [1, 2] },
    ],
    [
      "begin the same list",
      (s) => (s.byDay.mon ??= []).push({ id: 1 }),
      (s) => (s.byDay.mon ??= []).push({ id: 2 }),
      { byDay: { mon: rows(1, 2) } },
    ],
    [
      "write to a Map and a Set",
      (s) => ((s.map.get("k")!.a = 1), s.map.set("a", {}), s.set.add("a").add("both")),
      (s) => ((s.map.get("k")!.b = 2), s.map.set("b", {}), s.set.add("b").add("both")),
      {
        map: new Map([
          ["k", { a: 1, b: 2 }],
          ["a", {}],
          ["b", {}],
        ]),
        set: new Set(["a", "both", "b"]),
      },
    ],
    [
      "edit a row and select it",
      (s) => (s.rows[1]!.done = true),
      (s) => (s.selected = s.rows[1]!),
      { selected: { id: 2, done: true } },
    ],
    [
      "remove a row and select it",
      (s) => s.rows.pop(),
      (s) => (s.selected = s.rows[2]!),
      { selected: null, rows: rows(1, 2) },
    ],
  ];

  it.each(cases)("%s", (_, first, second, expected) => {
    openTab(initial).save(start);
    const [a, b] = [openTab(initial), openTab(initial)];
    b.run(second);
    a.save(first);
    b.flush();
    tellTabs();
    for (const tab of [a, b, openTab(initial)]) {
      expect(tab.read()).toEqual({ ...a.read(), ...expected });
      expect(tab.errors).toEqual([]);
    }
  });

  it.each(cases)(
    "%s, where the second save overwrites the first, whose tab has closed",
    (_, first, second, expected) => {
      openTab(initial).save(start);
      const before = stored()!;
      const [a, b] = [openTab(initial), openTab(initial)];
      a.save(first);
      a.dispose();
      const overwritten = stored();
      localStorage.setItem("app", before);
      b.save(second);
      tellTabs({ oldValue: before, newValue: overwritten });
      // The order of the two is the other way round, so lists are compared as sets.
      const sorted = (state: object) =>
        Object.values(state).map((value) =>
          Array.isArray(value) ? new Set(value) : value?.mon ? new Set(value.mon) : value,
        );
      expect(sorted(openTab(initial).read())).toEqual(sorted({ ...b.read(), ...expected }));
      expect(openTab(initial).read()).toEqual(b.read());
    },
  );

  it("keep a tuple's length where both set one place", () => {
    const [a, b] = [openTab(initial), openTab(initial)];
    b.run((s) => (s.point = [3, 4]));
    a.save((s) => (s.point = [1, 2]));
    b.flush();
    expect(b.read().point).toEqual([1, 2]);
  });

  it("rerun only the readers of what the other changed", () => {
    const a = openTab({ rows: rows(1, 2) as Row[], error: new Error("e"), when: new Date(1) });
    a.save((s) => (s.rows[0]!.text = ""));
    const b = openTab({ rows: [] as Row[], error: new Error(), when: new Date(0) });
    const { state } = settled(b.store);
    const reader = observe(() => [state.rows[0]!.text, state.error, state.when]);
    a.save((s) => ((s.rows[1]!.done = true), s.rows.push({ id: 3 })));
    tellTabs();
    expect([settled(b.store).state.rows.length, reader.reruns]).toEqual([3, 0]);
  });
});

describe("clearing", () => {
  function signIn() {
    const [a, b] = [openTab(initial), openTab(initial)];
    b.save((s) => ((s.token = "secret"), s.words.push("secret")));
    tellTabs();
    return [a, b] as const;
  }
  const signOut = (tab: ReturnType<typeof signIn>[0]) => (
    tab.run((s) => ((s.token = null), (s.words = []))),
    tab.clear()
  );

  it.each([true, false])("signs both tabs out, and keeps a later change (told: %s)", (isTold) => {
    const [a, b] = signIn();
    signOut(a);
    if (isTold) tellTabs();
    b.save((s) => (s.theme = "dark"));
    tellTabs();
    for (const tab of [a, b]) expect(tab.read()).toEqual({ ...initial, theme: "dark" });
    expect(stored()).not.toContain("secret");
  });

  it.each([true, false])("drops another tab's earlier, unsaved change (told: %s)", (isTold) => {
    const [a, b] = signIn();
    b.run((s) => s.words.push("more"));
    signOut(a);
    if (isTold) tellTabs();
    vi.runAllTimers();
    expect([b.read(), stored()]).toEqual([initial, null]);
  });

  it("holds for a tab that only sees what was saved after it", () => {
    const [a, b] = signIn();
    signOut(a);
    a.save((s) => (s.theme = "dark"));
    b.save((s) => s.words.push("secret too"));
    expect(b.read()).toEqual({ ...initial, theme: "dark" });
  });

  it.each(["the clearing tab", "the late tab"])("is upheld against a late save by %s", (who) => {
    const [a, b] = signIn();
    const before = stored()!;
    b.save((s) => (s.token = "secret, refreshed"));
    const late = stored()!;
    localStorage.setItem("app", before);
    signOut(a);
    localStorage.setItem("app", late);
    (who === "the late tab" ? a : b).dispose();
    tellTabs(who === "the late tab" ? { oldValue: before } : { newValue: late });
    expect(stored()).not.toContain("secret");
    expect((who === "the late tab" ? b : a).read()).toEqual(initial);
  });

  it("is followed by localStorage.clear()", () => {
    const [a] = signIn();
    localStorage.clear();
    tellTabs({ key: null });
    expect([a.read(), stored()]).toEqual([initial, null]);
  });

  it("is not taken from another storage's event", () => {
    const [a] = signIn();
    tellTabs({ oldValue: stored(), storageArea: sessionStorage });
    expect(a.read().token).toBe("secret");
  });

  it("does not stop old data from being put back", () => {
    const [a, b] = signIn();
    const exported = stored()!;
    vi.advanceTimersByTime(60_000);
    signOut(a);
    tellTabs({ oldValue: exported });
    localStorage.setItem("app", exported);
    tellTabs({ newValue: exported });
    expect([a.read().token, b.read().token, stored()]).toEqual(["secret", "secret", exported]);
  });

  it("leaves the storage empty through a change outside the keys, and saves all at the next inside", () => {
    const tab = openTab(initial, { keys: ["token", "words"] });
    tab.save((s) => s.words.push("a"));
    tab.clear();
    tab.save((s) => (s.theme = "dark"));
    expect(stored()).toBeNull();
    tab.save((s) => (s.token = "t"));
    expect(openTab(initial).read()).toEqual({ ...initial, words: ["a"], token: "t" });
  });
});

describe("a page", () => {
  it("catches up when it returns from the back-forward cache", () => {
    const [a, b] = [openTab(initial), openTab(initial)];
    a.save((s) => (s.theme = "dark"));
    window.dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
    expect(b.read().theme).toBe("dark");
  });

  it.each([
    ["visibilitychange", document],
    ["pagehide", window],
  ])("saves what the app dispatches in its own %s handler", (type, target) => {
    const tab = openTab(initial);
    target.addEventListener(type, () => tab.run((s) => (s.theme = "dark")), { once: true });
    target.dispatchEvent(new Event(type));
    expect(openTab(initial).read().theme).toBe("dark");
  });
});
