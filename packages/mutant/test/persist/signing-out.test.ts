import { beforeEach, expect, it, vi } from "vitest";
import { settled } from "#testing";
import { createHistory } from "@x/mutant";
import { createAsyncStorage, openTab, stored, tellTabs } from "./tab.ts";

const initial = { token: null as string | null, rows: [] as string[], zoom: 1 };

beforeEach(() => localStorage.clear());

it.each([undefined, ["rows"]])("undo brings back nothing that was cleared, keys %j", (keys) => {
  const tab = openTab(initial, { keys });
  const history = createHistory(tab.store);
  tab.save((s) => s.rows.push("private"));
  tab.save((s) => s.rows.pop());
  openTab(initial, { keys }).clear();
  tellTabs();
  history.undo();
  tab.flush();
  expect([settled(history).canUndo(), tab.read(), stored()]).toEqual([false, initial, null]);
});

it("a history of keys that are not saved outlasts a clear", () => {
  const tab = openTab(initial, { keys: ["rows"] });
  const history = createHistory(tab.store, { keys: ["zoom"] });
  tab.save((s) => (s.rows.push("private"), s.zoom++));
  localStorage.clear();
  tellTabs();
  history.undo();
  expect(tab.read()).toEqual(initial);
});

it("a sign-out before the load, which changes no default, is kept and saved", async () => {
  const { storage, items } = createAsyncStorage();
  const first = openTab(initial, { storage });
  await first.ready;
  await first.save((s) => (s.token = "secret"));
  vi.useFakeTimers();
  const tab = openTab(initial, { storage });
  tab.run((s) => (s.token = null));
  await tab.ready;
  await vi.advanceTimersByTimeAsync(50);
  vi.useRealTimers();
  expect([tab.read().token, JSON.parse(items.get("app")!).state.token]).toEqual([null, null]);
});
