import { beforeEach, expect, it } from "vitest";
import { inRoot } from "#testing";
import { createHistory, persist } from "@x/mutant";
import { createRunner } from "./run.ts";

const initial = { title: "", theme: "", rows: [1, 2].map((id) => ({ id, text: "" })) };
type State = typeof initial;

function openTab() {
  const { store, run } = createRunner(initial);
  const { flush } = inRoot(() => persist(store, { key: "app" }));
  function save(mutation: (state: State) => unknown) {
    run(mutation);
    void flush();
    window.dispatchEvent(new StorageEvent("storage", { key: "app" }));
  }
  return { ...createHistory(store), save, read: store.snapshot };
}

beforeEach(() => localStorage.clear());

it("another tab's change drops only the steps that it makes impossible, and stays", () => {
  const [mine, theirs] = [openTab(), openTab()];
  mine.save((state) => state.rows.push({ id: 3, text: "" }));
  mine.save((state) => (state.title = "mine"));
  mine.save((state) => (state.rows = state.rows.filter(({ id }) => id !== 1)));
  mine.save((state) => (state.rows[0]!.text = "mine"));
  theirs.save((state) => {
    Object.assign(state, { title: "theirs", theme: "dark" });
    state.rows.push({ id: 4, text: "" });
  });

  let steps = 0;
  for (; mine.canUndo(); steps++) mine.undo();
  const expected = { title: "theirs", theme: "dark", rows: [...initial.rows, { id: 4, text: "" }] };
  expect([steps, mine.read()]).toEqual([3, expected]);
  mine.save(() => {});
  expect([theirs.read(), theirs.canUndo()]).toEqual([expected, true]);
});
