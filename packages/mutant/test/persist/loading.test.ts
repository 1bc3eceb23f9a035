import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { inRoot } from "#testing";
import {
  combineMutators,
  connectDevtools,
  createMutantStore,
  createSlice,
  persist,
} from "@x/mutant";
import format3 from "../fixtures/format-3.txt?raw";
import { fail } from "../run.ts";
import { createAsyncStorage, format1, openTab, stored, tellTabs } from "./tab.ts";

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it("opens format 3", () => {
  localStorage.setItem("app", format3);
  const tab = openTab<Record<string, unknown>>(
    { tips: { welcome: true, search: true } },
    { version: 3 },
  );
  const row = {
    id: 1,
    due: new Date("2026-01-02T03:04:05.000Z"),
    note: "$5 ✓",
    gone: undefined,
    done: true,
  };
  const state = tab.read();
  expect(state).toEqual({
    tips: { search: true },
    rows: [{ id: 3 }, { id: 2 }, row],
    byId: new Map<unknown, unknown>([
      [1n, row],
      [{ x: 1 }, null],
    ]),
    tags: new Set(["a"]),
    $price: NaN,
    bare: { a: 1 },
    holes: Object.assign(Array(3), { 1: "b" }),
    pattern: /a/g,
    error: new RangeError("too far"),
  });
  expect((state.byId as Map<unknown, unknown>).get(1n)).toBe((state.rows as unknown[])[2]);
  expect(tab.errors).toEqual([]);
});

describe("migrate", () => {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Old data has no type.
  type Migrate = (old: any) => unknown;
  const initial = { todos: [] as string[], prefs: {} as object };
  const old = { todos: ["milk"], prefs: { size: 2 } };

  function migrated(saved: unknown, migrate: Migrate, defaults: unknown = initial) {
    const first = openTab<unknown>(Array.isArray(saved) ? [] : {});
    first.save(() => saved);
    first.dispose();
    const text = stored();
    const tab = openTab(defaults, { version: 1, migrate });
    expect([tab.errors, stored("app.backup")]).toEqual([[], text]);
    return tab.read();
  }

  it.each<[string, object, Migrate, object]>([
    ["adds a part", { todos: ["milk"] }, (s) => (s.prefs ??= {}), { ...old, prefs: {} }],
    ["finds the part there", old, (s) => (s.prefs ??= {}), old],
    ["assigns a number", old, (s) => (s.prefs.size = 3), { ...old, prefs: { size: 3 } }],
    ["assigns null", old, (s) => (s.user = null), { ...old, user: null }],
    ["deletes nothing", old, (s) => delete s.absent, old],
    ["splices", old, (s) => s.todos.splice(0, 1), { ...old, todos: [] }],
    ["unwraps the state", { data: old }, (s) => s.data, old],
    [
      "edits and unwraps it",
      { data: { todos: ["milk"] } },
      (s) => ((s.data.prefs = old.prefs), s.data),
      old,
    ],
    [
      "edits it and returns a copy",
      old,
      (s) => (s.todos.pop(), { ...s, n: 1 }),
      { ...old, todos: [], n: 1 },
    ],
  ])("keeps the data when it %s", (_, saved, migrate, expected) => {
    expect(migrated(saved, migrate)).toEqual(expected);
  });

  it.each<[string, Migrate, unknown[]]>([
    ["pushes", (list) => list.push("c"), ["a", "b", "c"]],
    ["splices", (list) => list.splice(0, 1), ["b"]],
    ["filters", (list) => list.filter((item: string) => item === "a"), ["a"]],
  ])("keeps a state that is a list when it %s", (_, migrate, expected) => {
    expect(migrated(["a", "b"], migrate, [])).toEqual(expected);
  });

  it("runs once, as its result is saved at once", () => {
    localStorage.setItem("app", format1('[{"id":1},0]'));
    let id = 0;
    const open = () => openTab({ id: 0 }, { version: 1, migrate: () => ({ id: ++id }) });
    expect([open().read(), open().read()]).toEqual([{ id: 1 }, { id: 1 }]);
  });

  it("with no room for the backup, keeps the old text until there is an edit to save", () => {
    const text = format1('[{"n":1},7]');
    const items = new Map([["app", text]]);
    const storage = {
      getItem: (key: string) => items.get(key),
      setItem: (key: string, value: string) => (key === "app" ? items.set(key, value) : fail()),
      removeItem: fail,
    };
    const open = () => openTab({ n: 0 }, { storage, version: 1, migrate: () => {} });
    const tab = open();
    expect([items.get("app"), tab.read().n]).toEqual([text, 7]);
    tab.save((s) => s.n++);
    expect(tab.errors).toEqual([
      expect.stringMatching(/was not saved/),
      expect.stringMatching(/no backup/),
    ]);
    expect(open().read().n).toBe(8);
  });
});

describe("defaults", () => {
  type Tips = { tips: Record<string, boolean> };

  it("stay deleted, through a migration too, while a new one fills in", () => {
    openTab<Tips>({ tips: { a: true, b: true } }).save((s) => delete s.tips.a);
    const later = { tips: { a: true, b: true, c: true } };
    expect(openTab<Tips>(later).read().tips).toEqual({ b: true, c: true });
    openTab<Tips>(later, { version: 1, migrate: () => {} }).save((s) => delete s.tips.c);
    expect(openTab<Tips>(later, { version: 1 }).read().tips).toEqual({ b: true });
  });

  it("that share an object do not take the user's data for it", () => {
    openTab({ a: [] as number[] }).save((s) => s.a.push(1));
    const empty: number[] = [];
    expect(openTab({ a: empty, b: empty }).read()).toEqual({ a: [1], b: [] });
  });

  const slice = <State extends { n: number }>(name: string, initialState: State) =>
    createSlice({ name, initialState, mutators: { add: (state: State) => void state.n++ } });
  const main = slice("main", { n: 0 });
  const lazy = slice("lazy", { n: 0, tags: ["new"] });
  const withLazy = combineMutators({ main: main.mutator, lazy: lazy.mutator });
  const text = format1('[{"lazy":1},{"n":2},5]');

  it("fill in a slice that is added after the load", () => {
    localStorage.setItem("app", text);
    const store = createMutantStore(combineMutators({ main: main.mutator }));
    inRoot(() => persist(store, { key: "app" }));
    store.replaceMutator(withLazy);
    expect(store.snapshot()).toEqual({ main: { n: 0 }, lazy: { n: 5, tags: ["new"] } });
  });

  it("of a slice that is added before the load do not replace its data", async () => {
    const { storage } = createAsyncStorage(new Map([["app", text]]));
    const store = createMutantStore(combineMutators({ main: main.mutator }));
    const { ready } = inRoot(() => persist(store, { key: "app", storage }));
    store.replaceMutator(withLazy);
    await ready;
    expect(store.snapshot()).toEqual({ main: { n: 0 }, lazy: { n: 5, tags: ["new"] } });
  });
});

describe("keys", () => {
  it("leave the storage alone at a change outside them", () => {
    const tab = openTab({ n: 0, ui: { x: 0 } }, { keys: ["n"] });
    tab.save((s) => s.n++);
    const calls = (["getItem", "setItem"] as const).map((name) =>
      vi.spyOn(Storage.prototype, name),
    );
    tab.save((s) => s.ui.x++);
    for (const call of calls) expect(call).not.toHaveBeenCalled();
  });

  it("do not save what was only loaded, though its keys are in another order", () => {
    const text = format1('[{"prefs":1},{"size":2},7]');
    localStorage.setItem("app", text);
    const tab = openTab({ prefs: { theme: "light", size: 1 }, ui: 0 }, { keys: ["prefs"] });
    tab.flush();
    tab.save((s) => s.ui++);
    expect([tab.read().prefs.size, stored()]).toEqual([7, text]);
  });

  it("save a row that is changed through another key", () => {
    const initial = { rows: [{ id: 1, n: 0 }], selected: { id: 0, n: 0 } };
    const tab = openTab(initial, { keys: ["rows"] });
    tab.save((s) => void (s.selected = s.rows[0]!));
    tab.run((s) => s.selected.n++);
    vi.runAllTimers();
    expect(openTab(initial).read().rows).toEqual([{ id: 1, n: 1 }]);
  });

  it("load an object that was saved under another key too, and keep that one", () => {
    const initial = { id: 0, rows: [{ n: 1 }], selected: { n: 0 } };
    openTab(initial).save((s) => void (s.selected = s.rows[0]!));
    openTab(initial, { keys: ["id", "selected"] }).save((s) => (s.id++, s.selected.n++));
    expect(openTab(initial).read()).toEqual({ id: 1, rows: [{ n: 1 }], selected: { n: 2 } });
  });
});

describe("delay", () => {
  it("is how long changes gather", () => {
    const tab = openTab({ n: 0 }, { delay: 500 });
    tab.run((s) => s.n++);
    vi.advanceTimersByTime(499);
    expect(stored()).toBeNull();
    vi.advanceTimersByTime(1);
    expect(openTab({ n: 0 }).read().n).toBe(1);
  });

  it.each([-1, NaN, Infinity, "5"])("cannot be %s", (delay) => {
    expect(() => openTab({}, { delay: delay as number })).toThrow(/delay is .* Give milliseconds/);
  });
});

describe("a jump in DevTools", () => {
  function openWithMonitor() {
    const states: unknown[] = [];
    let listener: (message: object) => void;
    const connection = {
      init: (state: unknown) => states.push(state),
      send: (_: unknown, state: unknown) => states.push(state),
      subscribe: (next: typeof listener) => void (listener = next),
      unsubscribe() {},
      error: fail,
    };
    vi.stubGlobal("__REDUX_DEVTOOLS_EXTENSION__", { connect: () => connection });
    const tab = openTab({ n: 0, m: 0, ui: 0 }, { keys: ["n", "m"] });
    inRoot(() => connectDevtools(tab.store));
    const jumpTo = (index: number) =>
      listener({
        type: "DISPATCH",
        payload: { type: "JUMP_TO_STATE" },
        state: JSON.stringify(states[index]),
      });
    return { ...tab, jumpTo };
  }
  const reload = () => openTab({ n: 0, m: 0 }).read();

  it("saves nothing of the past, and still saves the changes before it", () => {
    const tab = openWithMonitor();
    tab.save((s) => s.n++);
    tab.run((s) => s.n++);
    tab.jumpTo(1);
    tab.jumpTo(0);
    tab.run((s) => s.ui++);
    vi.runAllTimers();
    tab.dispose();
    expect([tab.read().n, reload().n]).toEqual([0, 2]);
  });

  it("ends when the app changes the state, which is then saved as it shows", () => {
    const tab = openWithMonitor();
    tab.save((s) => s.n++);
    tab.jumpTo(0);
    tab.save((s) => s.m++);
    expect(reload()).toEqual({ n: 0, m: 1 });
  });

  it("ends when another tab saves", () => {
    const tab = openWithMonitor();
    tab.save((s) => s.n++);
    tab.jumpTo(0);
    openTab({ n: 0, m: 0 }).save((s) => s.m++);
    tellTabs();
    expect(tab.read()).toMatchObject({ n: 1, m: 1 });
  });
});
