import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { inRoot, observe, settled } from "#testing";
import { createHistory, persist } from "@x/mutant";
import type { PersistOptions } from "@x/mutant";
import format1 from "./fixtures/format-1.txt?raw";
import { createRunner, fail } from "./run.ts";

const initial = {
  n: 0,
  ui: 0,
  settings: { theme: "light", size: 1 },
  byId: {} as Record<string, unknown>,
};

/** A page: a store that `localStorage` keeps under "app". It ends with the test. */
function openTab<State = typeof initial>(
  options?: Partial<PersistOptions<State, never>>,
  state = initial as State,
) {
  const runner = createRunner(state);
  const errors: string[] = [];
  const history = createHistory(runner.store);
  const onError = (error: Error) => errors.push(error.message);
  const saving = inRoot(() => persist(runner.store, { key: "app", onError, ...options }));
  const save = (mutation: (state: State) => unknown) => (runner.run(mutation), saving.flush());
  return { ...runner, ...saving, history, errors, save, read: runner.store.snapshot };
}

const stored = (key = "app") => localStorage.getItem(key);
const tellTabs = () => window.dispatchEvent(new StorageEvent("storage", { key: "app" }));

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

describe("saving and loading", () => {
  it("keeps Map, Set, Date, BigInt and shared objects", () => {
    const shared = { n: 1 };
    const byId = { map: new Map([[1, shared]]), set: new Set([1n]), when: new Date(5), shared };
    openTab().save((state) => (state.byId = byId));
    const loaded = openTab().read().byId as typeof byId;
    expect(loaded).toEqual(byId);
    expect(loaded.map.get(1)).toBe(loaded.shared);
  });

  it("opens format 1", () => {
    localStorage.setItem("app", format1);
    const tab = openTab({ version: 3 }, {});
    const row = {
      id: 1n,
      due: new Date("2026-01-02T03:04:05.000Z"),
      note: "</script> ✓",
      gone: undefined,
    };
    expect(tab.read()).toStrictEqual({
      rows: [row],
      byId: new Map([[1, row]]),
      tags: new Set(["a"]),
      ratio: NaN,
    });
    expect(tab.errors).toEqual([]);
  });

  it("coalesces saves, and saves on pagehide and on dispose", () => {
    const setItem = vi.spyOn(Storage.prototype, "setItem");
    const tab = openTab();
    for (const end of [
      () => vi.runAllTimers(),
      () => window.dispatchEvent(new Event("pagehide")),
      tab.dispose,
    ]) {
      setItem.mockClear();
      tab.run((state) => state.n++);
      tab.run((state) => state.n++);
      expect(setItem).not.toHaveBeenCalled();
      end();
      expect(setItem).toHaveBeenCalledOnce();
    }
    tab.save((state) => state.n++);
    expect(openTab().read().n).toBe(6);
  });

  it("keeps defaults that the saved state lacks, and getters", () => {
    openTab({}, { settings: { theme: "light" }, size: 0 }).save(
      (state) => (state.settings.theme = "dark"),
    );
    const tab = openTab(
      {},
      {
        settings: initial.settings,
        get size() {
          return this.settings.size;
        },
      },
    );
    expect(tab.read()).toEqual({ settings: { theme: "dark", size: 1 }, size: 1 });
  });

  it("saves and loads its keys alone, and keeps the stored ones that it does not know", () => {
    openTab({ keys: ["n", "settings"] }).save(
      (state) => (state.n++, state.ui++, state.settings.size++),
    );
    const narrow = openTab({ keys: ["n"] });
    expect(narrow.read()).toEqual({ ...initial, n: 1 });
    narrow.save((state) => state.n++);
    expect(openTab().read()).toMatchObject({ n: 2, ui: 0, settings: { size: 2 } });
  });

  it("migrates older data", () => {
    openTab({ version: 1 }, { count: 0 }).save((state) => (state.count = 7));
    const migrate = vi.fn((old: { count: number }) => ({ n: old.count }));
    expect(openTab({ version: 2, migrate }).read()).toEqual({ ...initial, n: 7 });
    expect(migrate).toHaveBeenCalledWith({ count: 7 }, 1);
  });

  it("removes the data on clear", () => {
    const tab = openTab();
    tab.save((state) => state.n++);
    tab.run((state) => state.n++);
    tab.clear();
    vi.runAllTimers();
    expect([stored(), tab.read().n]).toEqual([null, 2]);
  });

  it("saves an undo, and makes no step of a load", () => {
    openTab().save((state) => (state.n = 5));
    const tab = openTab();
    expect(tab.history.canUndo()).toBe(false);
    tab.save((state) => state.n++);
    tab.history.undo();
    tab.flush();
    expect(openTab().read().n).toBe(5);
  });
});

describe("nothing is lost", () => {
  const whole = '{"@x/mutant":1,"version":1,"state":[{"n":1},7]}';

  it.each<[string, string, object?]>([
    ["cut off", whole.slice(0, -4)],
    ["empty", ""],
    ["not ours", '{"n":7}'],
    ["of another kind", '{"@x/mutant":1,"version":1,"state":[[]]}'],
    ["aimed at a prototype", '{"@x/mutant":1,"version":1,"state":[{"__proto__":1},{}]}'],
    ["failing in migrate", whole, { version: 2, migrate: fail }],
    ["older, with no migrate", whole, { version: 2 }],
    ["refused by migrate", whole, { version: 2, migrate: () => null }],
  ])("when the data is %s", (_, text, options) => {
    localStorage.setItem("app", text);
    localStorage.setItem("app.backup", "an earlier backup");
    const tab = openTab({ version: 1, ...options });
    expect([tab.read(), stored()]).toEqual([initial, text]);
    tab.save((state) => state.n++);
    expect(tab.errors).toEqual([expect.stringMatching(/"app" cannot be loaded/)]);
    expect([stored("app.backup"), stored("app.backup.2")]).toEqual(["an earlier backup", text]);
    expect(openTab({ version: 1, ...options }).read().n).toBe(1);
  });

  it.each([whole, whole.replace('t":1', 't":2').replace('n":1', 'n":0')])(
    "when a newer release wrote %s",
    (text) => {
      localStorage.setItem("app", text);
      const tab = openTab();
      tab.save((state) => state.n++);
      expect([stored(), tab.read().n, tab.errors]).toEqual([
        text,
        1,
        [expect.stringMatching(/newer release/)],
      ]);
    },
  );

  it("when an old tab is open beside a newer one, even before it is told", () => {
    const old = openTab({ version: 1 });
    openTab({ version: 2 }).save((state) => (state.n = 9));
    const text = stored();
    old.save((state) => state.n++);
    expect([stored(), old.errors]).toEqual([text, [expect.stringMatching(/newer release/)]]);
  });

  it.each([whole, "corrupt"])("when the storage is full and holds %s", (text) => {
    localStorage.setItem("app", text);
    const tab = openTab({ version: 1 });
    const setItem = vi.spyOn(Storage.prototype, "setItem").mockImplementationOnce(() => {
      throw new DOMException("full", "QuotaExceededError");
    });
    tab.save((state) => (state.n = 3));
    expect([stored(), tab.errors.at(-1)]).toEqual([
      text,
      expect.stringMatching(/was not saved.*full/),
    ]);
    expect(setItem).toHaveBeenCalledOnce();
    tab.flush();
    expect(openTab({ version: 1 }).read().n).toBe(3);
  });

  it("when the storage is blocked for a while", () => {
    localStorage.setItem("app", whole);
    const blocked = vi.spyOn(globalThis, "localStorage", "get").mockImplementation(fail);
    const tab = openTab({ version: 1 });
    tab.save((state) => (state.byId.a = 1));
    expect(tab.errors).toEqual([
      expect.stringMatching(/cannot be read/),
      expect.stringMatching(/was not saved/),
    ]);
    blocked.mockRestore();
    tab.flush();
    expect(openTab({ version: 1 }).read()).toMatchObject({ n: 7, byId: { a: 1 } });
  });

  it("when a value cannot be serialised", () => {
    const tab = openTab();
    tab.save((state) => state.n++);
    tab.save((state) => (state.byId.callback = fail));
    expect(tab.errors).toEqual([expect.stringMatching(/was not saved.*function/)]);
    expect(openTab().read()).toEqual({ ...initial, n: 1 });
  });

  it("when middleware drops the load", () => {
    localStorage.setItem("app", whole);
    const { store, run } = createRunner(initial, {
      middleware: [() => (next) => (action) => action.type === "run" && next(action)],
    });
    const { dispose } = persist(store, { key: "app", version: 1 });
    run((state) => state.n++);
    dispose();
    expect(stored("app.backup")).toBe(whole);
  });
});

describe("other tabs", () => {
  it("follow, deletions too, with no echo and no undo step", () => {
    const [a, b] = [openTab(), openTab()];
    b.save((state) => (state.byId.x = 1));
    tellTabs();
    const reader = observe(() => b.store.state.settings.theme);
    a.save((state) => (delete state.byId.x, state.settings.size++));
    const setItem = vi.spyOn(Storage.prototype, "setItem");
    tellTabs();
    vi.runAllTimers();
    expect(settled(b.store).state).toEqual(a.read());
    expect([setItem.mock.calls.length, reader.reruns, b.history.canUndo()]).toEqual([0, 0, false]);
  });

  it("keep both changes, and the one saved first where they clash", () => {
    const [a, b] = [openTab(), openTab()];
    b.run((state) => ((state.n = 2), (state.ui = 2), (state.byId.b = 2)));
    a.save((state) => ((state.n = 1), (state.byId.a = 1)));
    b.flush();
    tellTabs();
    for (const tab of [a, b])
      expect(tab.read()).toEqual({ ...initial, n: 1, ui: 2, byId: { a: 1, b: 2 } });
  });

  it("never overwrite a row that was selected", () => {
    const rows = [{ n: 1 }, { n: 2 }];
    const [a, b] = [0, 1].map(() => openTab({}, { rows, selected: rows[0] }));
    a!.save((state) => (state.selected = state.rows[1]));
    tellTabs();
    const state = b!.read();
    expect(state.rows).toEqual(rows);
    expect(state.selected).toBe(state.rows[1]);
  });
});

describe("a load", () => {
  const createCart = () => ({
    cart: {
      items: [] as { id: number; n: number }[],
      get size() {
        return this.items.length;
      },
    },
    selected: null as object | null,
    ui: 0,
  });

  it("keeps getters beside shared objects", () => {
    openTab({}, createCart()).save(
      (state) => (state.cart.items.push({ id: 1, n: 0 }), (state.selected = state.cart.items[0]!)),
    );
    const tab = openTab({}, createCart());
    tab.run((state) => state.cart.items.push({ id: 2, n: 0 }));
    const { cart, selected } = tab.read();
    expect(cart.size).toBe(2);
    expect(selected).toBe(cart.items[0]);
  });

  it("keeps rows by id, and the history of keys that it leaves alone", () => {
    const [a, b] = [openTab({}, createCart()), openTab({}, createCart())];
    const history = createHistory(b.store, { keys: ["cart"] });
    b.save(
      (state) => (
        state.cart.items.push({ id: 1, n: 0 }, { id: 2, n: 0 }),
        (state.selected = state.cart.items[0]!)
      ),
    );
    const row = settled(b.store).state.cart.items[0];
    a.save((state) => state.ui++);
    tellTabs();
    expect([b.read().ui, history.canUndo()]).toEqual([1, true]);
    a.save((state) => state.cart.items.reverse()[1]!.n++);
    tellTabs();
    expect(settled(b.store).state.cart.items[1]).toBe(row);
    expect(b.read().selected).toEqual({ id: 1, n: 1 });
  });

  it("keeps an unsaved change to a default that the storage lacked", () => {
    openTab({}, { n: 0 }).save((state) => state.n++);
    const [a, b] = [0, 1].map(() => openTab({}, { n: 0, links: [new URL("app:home")] }));
    a!.run((state) => state.links.push(new URL("app:mine")));
    b!.save((state) => state.n++);
    a!.flush();
    expect([a!.read().n, a!.read().links.join()]).toEqual([2, "app:home,app:mine"]);
  });
});
