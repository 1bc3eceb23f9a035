import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { indexedDbStorage } from "@x/mutant";
import type { PersistStorage } from "@x/mutant";
import { createAsyncStorage, format1, openTab } from "./tab.ts";

const initial = { nextId: 1, rows: [] as { id: number | string }[], theme: "light" };
type State = typeof initial;
const addRow = (state: State) => void state.rows.push({ id: state.nextId++ });

beforeEach(() => {
  localStorage.clear();
  globalThis.indexedDB = new IDBFactory();
});

async function openReady(storage: PersistStorage, options?: object) {
  const tab = openTab(initial, { storage, ...options });
  await tab.ready;
  return tab;
}

it("a synchronous storage is ready at once", async () => {
  const tab = openTab(initial);
  expect(tab.isReady()).toBe(true);
  await tab.ready;
});

describe.each<[string, () => PersistStorage]>([
  ["a storage that returns promises", () => createAsyncStorage().storage],
  ["IndexedDB", () => indexedDbStorage()],
])("%s", (_, createStorage) => {
  let storage: PersistStorage;
  const reload = async () => (await openReady(storage)).read();

  beforeEach(async () => {
    storage = createStorage();
    const tab = await openReady(storage);
    await tab.save(addRow);
    tab.dispose();
  });

  it("loads by the time that it is ready", async () => {
    const tab = openTab(initial, { storage });
    expect([tab.isReady(), tab.read()]).toEqual([false, initial]);
    await tab.ready;
    expect([tab.isReady(), tab.read().rows, tab.errors]).toEqual([true, [{ id: 1 }], []]);
  });

  it("runs what was dispatched before the load on top of it", async () => {
    const tab = openTab(initial, { storage });
    await tab.save(addRow);
    const expected = { ...initial, nextId: 3, rows: [{ id: 1 }, { id: 2 }] };
    expect([tab.read(), await reload()]).toEqual([expected, expected]);
  });

  it("keeps the changes of an early action that gives another result each time", async () => {
    const tab = openTab(initial, { storage });
    let calls = 0;
    await tab.save((s) => void (s.rows.push({ id: `call ${++calls}` }), (s.nextId = 9)));
    expect(await reload()).toEqual({ ...initial, nextId: 9, rows: [{ id: 1 }, { id: "call 1" }] });
  });

  it("saves what changes while a save is under way", async () => {
    const tab = await openReady(storage);
    const saves = [];
    for (let turn = 0; turn < 20; turn++) {
      saves.push(tab.save(addRow));
      await undefined;
    }
    await Promise.all(saves);
    expect((await reload()).rows).toHaveLength(21);
  });

  it("saves up to dispose, and nothing after", async () => {
    const tab = openTab(initial, { storage });
    tab.run(addRow);
    tab.dispose();
    tab.run((s) => (s.theme = "dark"));
    await tab.flush();
    expect(tab.read().rows).toHaveLength(1);
    expect(await reload()).toEqual({ ...initial, nextId: 3, rows: [{ id: 1 }, { id: 2 }] });
  });

  it("clears, also before the load and behind a save", async () => {
    const tab = openTab(initial, { storage });
    void tab.save((s) => (s.theme = "dark"));
    await tab.clear();
    await tab.flush();
    expect([await storage.getItem("app"), tab.read().rows, tab.errors]).toEqual([null, [], []]);
  });

  it("tells other tabs of a save and of a clear", async () => {
    const [a, b] = [await openReady(storage), await openReady(storage)];
    await Promise.all([
      a.save((s) => s.rows.push({ id: "a" })),
      b.save((s) => s.rows.push({ id: "b" })),
    ]);
    const options = { timeout: 20_000 };
    await vi.waitFor(
      () => expect([a.read().rows.length, b.read()]).toEqual([3, a.read()]),
      options,
    );
    await a.clear();
    await vi.waitFor(() => expect(b.read()).toEqual(initial), options);
  });

  it("backs up what it cannot read, and what it migrates", async () => {
    await storage.setItem("app", "corrupt");
    await (await openReady(storage)).save(addRow);
    const text = await storage.getItem("app");
    await (await openReady(storage, { version: 1, migrate() {} })).flush();
    const backups = [await storage.getItem("app.backup"), await storage.getItem("app.backup.2")];
    expect(backups).toEqual(["corrupt", text]);
  });

  it.each(["getItem", "setItem"] as const)(
    "reports a failed %s, and tries again",
    async (method) => {
      const failing = { ...storage };
      const spy = vi.spyOn(failing, method).mockRejectedValue(new Error("offline"));
      const tab = await openReady(failing);
      await tab.save(addRow);
      expect(tab.errors.at(-1)).toMatch(/was not saved.*offline/);
      expect(JSON.parse((await storage.getItem("app"))!).state.rows).toHaveLength(1);
      spy.mockRestore();
      await tab.flush();
      expect((await reload()).rows).toEqual([{ id: 1 }, { id: 2 }]);
    },
  );
});

describe("indexedDbStorage", () => {
  const fill = (state: State) =>
    void (state.rows = Array.from({ length: 200 }, (_, id) => ({ id: -id })));

  it("writes only what changed, until that outweighs the state", async () => {
    const storage = indexedDbStorage();
    const [tab, other] = [await openReady(storage), await openReady(storage)];
    await tab.save(fill);
    const counts = [];
    for (let save = 0; save < 30; save++) {
      await (save % 3 ? tab : other).save((s) => s.rows.push({ id: `row ${save}` }));
      counts.push((await storage.getItem("app"))!.split("\n").length);
    }
    expect(counts.slice(0, 3)).toEqual([2, 3, 4]);
    expect(counts).toContain(1);
    expect((await openReady(indexedDbStorage())).read().rows).toHaveLength(230);
  });

  it("keeps the last whole state through a write that is aborted", async () => {
    const tab = await openReady(indexedDbStorage());
    await tab.save(addRow);
    const { put } = IDBObjectStore.prototype;
    const spy = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (
      this: IDBObjectStore,
      value,
      key,
    ) {
      if (typeof value === "string") return put.call(this, value, key);
      throw new DOMException("full", "QuotaExceededError");
    });
    await tab.save(fill);
    spy.mockRestore();
    expect(tab.errors).toEqual([expect.stringMatching(/was not saved.*full/)]);
    expect((await openReady(indexedDbStorage())).read().rows).toEqual([{ id: 1 }]);
    await tab.flush();
    expect((await openReady(indexedDbStorage())).read().rows).toHaveLength(200);
  });

  it.each([0, 1])(
    "keeps the last change of a page that closes before its write, for version %i",
    async (version) => {
      const tab = await openReady(indexedDbStorage());
      await tab.save(addRow);
      const dead = vi.spyOn(IDBDatabase.prototype, "transaction").mockImplementation(() => {
        throw new Error("closed");
      });
      tab.run(addRow);
      window.dispatchEvent(new Event("pagehide"));
      tab.dispose();
      await tab.flush();
      dead.mockRestore();
      const next = await openReady(indexedDbStorage(), { version, migrate() {} });
      expect(next.read().rows).toHaveLength(2);
      await next.flush();
      expect(localStorage).toHaveLength(0);
    },
  );

  it("keeps databases apart, opens format 1, and lets a database be deleted", async () => {
    await indexedDbStorage("one").setItem("app", format1('[{"theme":1},"dark"]'));
    expect((await openReady(indexedDbStorage("two"))).read().theme).toBe("light");
    const storage = indexedDbStorage("one");
    expect((await openReady(storage)).read().theme).toBe("dark");
    await new Promise((resolve) => (indexedDB.deleteDatabase("one").onsuccess = resolve));
    expect(await storage.getItem("app")).toBeNull();
  });

  it("reports a database that is another program's", async () => {
    await new Promise((resolve) => (indexedDB.open("theirs").onsuccess = resolve));
    const tab = await openReady(indexedDbStorage("theirs"));
    expect(tab.errors).toEqual([expect.stringMatching(/cannot be read.*another name/)]);
  });

  it("must be called", () => {
    expect(() => openTab(initial, { storage: indexedDbStorage as never })).toThrow(/Call it/);
  });
});
