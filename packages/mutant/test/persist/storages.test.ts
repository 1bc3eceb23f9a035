import "fake-indexeddb/auto";
import { forceCloseDatabase, IDBFactory } from "fake-indexeddb";
import localforage from "localforage";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { indexedDbStorage } from "@x/mutant";
import { openTab, stored, tellTabs } from "./tab.ts";

const initial = { token: null };
const signIn = (state) => void (state.token = "secret");
const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

beforeEach(() => {
  localStorage.clear();
  globalThis.indexedDB = new IDBFactory();
});

async function openReady(storage) {
  const tab = openTab(initial, { storage });
  await tab.ready;
  return tab;
}

describe.each([
  ["localForage", () => localforage.createInstance({ name: crypto.randomUUID() })],
  [
    "a wrapper of sessionStorage",
    () => ({
      getItem: (key) => sessionStorage.getItem(key),
      setItem: (key, text) => sessionStorage.setItem(key, text),
      removeItem: (key) => sessionStorage.removeItem(key),
    }),
  ],
])("data in %s", (_, createStorage) => {
  beforeEach(() => sessionStorage.clear());

  it("stays when a copy of it is removed from localStorage", async () => {
    const storage = createStorage();
    const tab = await openReady(storage);
    await tab.save(signIn);
    const text = await storage.getItem("app");
    tellTabs({ oldValue: text, storageArea: localStorage });
    await tab.flush();
    expect([tab.read().token, await storage.getItem("app")]).toEqual(["secret", text]);
  });

  it("takes in nothing that is saved to a copy of it in localStorage", async () => {
    const storage = createStorage();
    const tab = await openReady(storage);
    await tab.save(signIn);
    localStorage.setItem("app", await storage.getItem("app"));
    await openTab(initial).save((state) => void (state.token = "other"));
    tellTabs({ newValue: stored(), storageArea: localStorage });
    await tab.flush();
    expect(tab.read().token).toBe("secret");
  });
});

describe("a tab on IndexedDB", () => {
  /** The connections that have been used so far. */
  function watchConnections() {
    const spy = vi.spyOn(IDBDatabase.prototype, "transaction");
    return () => new Set(spy.mock.contexts);
  }

  it.each([
    ["the key is removed", () => indexedDbStorage().removeItem("app")],
    ["the database is deleted", () => indexedDB.deleteDatabase("@x/mutant")],
  ])("goes back to its defaults when %s, and saves on", async (_, remove) => {
    const tab = await openReady(indexedDbStorage());
    await tab.save(signIn);
    remove();
    await eventually(() => expect(tab.read()).toEqual(initial));
    await tab.save((state) => void (state.token = "next"));
    expect([(await openReady(indexedDbStorage())).read().token, tab.errors]).toEqual(["next", []]);
  });

  it("keeps its state when the browser closes the connection and the data is still there", async () => {
    const connections = watchConnections();
    const tab = await openReady(indexedDbStorage());
    await tab.save(signIn);
    connections().forEach(forceCloseDatabase);
    await eventually(() => expect(connections().size).toBe(2));
    await tab.flush();
    expect([tab.read().token, tab.errors]).toEqual(["secret", []]);
  });

  it("loads a text that is set through the storage", async () => {
    await openTab(initial).save(signIn);
    const tab = await openReady(indexedDbStorage());
    await indexedDbStorage().setItem("app", stored());
    await eventually(() => expect(tab.read().token).toBe("secret"));
  });

  it("connects anew when its connection is lost with no event", async () => {
    const connections = watchConnections();
    const tab = await openReady(indexedDbStorage());
    const lost = connections();
    const { get } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, "get").mockImplementation(function (key) {
      if (!lost.has(this.transaction.db)) return get.call(this, key);
      throw new DOMException("Connection to Indexed Database server lost", "UnknownError");
    });
    await tab.save(signIn);
    expect([(await openReady(indexedDbStorage())).read().token, tab.errors]).toEqual([
      "secret",
      [],
    ]);
  });

  it("is ready only with the data, when the first open fails", async () => {
    await (await openReady(indexedDbStorage())).save(signIn);
    vi.spyOn(indexedDB, "open").mockImplementationOnce(() => {
      throw new DOMException("Internal error", "UnknownError");
    });
    const tab = await openReady(indexedDbStorage());
    expect([tab.read().token, tab.errors]).toEqual(["secret", []]);
  });

  it("reports, once, a change that is too large to outlast a page that closes", async () => {
    const tab = await openReady(indexedDbStorage());
    tab.run((state) => void (state.token = "x".repeat(6e6)));
    document.dispatchEvent(new Event("visibilitychange"));
    window.dispatchEvent(new Event("pagehide"));
    expect(tab.errors).toEqual([expect.stringMatching(/lost if the page closes.*flush\(\)/)]);
    await tab.flush();
    expect((await openReady(indexedDbStorage())).read().token).toHaveLength(6e6);
  });
});
