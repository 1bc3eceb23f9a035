import { legacy_createStore } from "@reduxjs/toolkit";
import { persistReducer, persistStore } from "redux-persist";
import { beforeEach, expect, it } from "vitest";
import { createJSONStorage, persist as zustandPersist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { createAsyncStorage, openTab, stored } from "./tab.ts";

const initial = { todos: [] as string[], filter: "all" };
const theirs = { todos: ["milk"] };

beforeEach(() => localStorage.clear());

function expectAdopted(key: string, adopt: (json: never) => unknown) {
  const text = stored(key);
  const tab = openTab(initial, { key, adopt, version: 2 });
  expect([tab.read(), tab.errors, stored(`${key}.backup`)]).toEqual([
    { ...initial, ...theirs },
    [],
    text,
  ]);
  expect(openTab(initial, { key, version: 2 }).read()).toEqual(tab.read());
}

it("adopts what zustand left", () => {
  const storage = createJSONStorage(() => localStorage);
  createStore(zustandPersist(() => ({}), { name: "app", storage })).setState(theirs);
  expectAdopted("app", (json: { state: unknown }) => json.state);
});

it("adopts what redux-persist left", async () => {
  const { storage, items } = createAsyncStorage();
  const reducer = persistReducer({ key: "root", storage, timeout: 0 }, (state = theirs) => state);
  const persistor = await new Promise<ReturnType<typeof persistStore>>((resolve) => {
    const created = persistStore(legacy_createStore(reducer), null, () => resolve(created));
  });
  await persistor.flush();
  localStorage.setItem("persist:root", items.get("persist:root")!);
  expectAdopted("persist:root", (json: Record<string, string>) =>
    Object.fromEntries(
      Object.entries(json)
        .filter(([key]) => key !== "_persist")
        .map(([key, text]) => [key, JSON.parse(text)]),
    ),
  );
});

it.each([
  ["returns nothing", () => undefined],
  ["returns another kind", () => []],
  ["is async", async () => ({})],
  ["passes on a prototype's key", (json: unknown) => json],
])("leaves the text when adopt %s", (_, adopt) => {
  const text = '{"other":{"__proto__":{"polluted":1}}}';
  localStorage.setItem("app", text);
  const tab = openTab(initial, { adopt, keys: ["todos"] });
  expect([tab.read(), stored(), tab.errors]).toEqual([
    initial,
    text,
    [expect.stringMatching(/cannot be loaded/)],
  ]);
});
