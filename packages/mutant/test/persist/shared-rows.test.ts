import { beforeEach, describe, expect, it } from "vitest";
import { settled } from "#testing";
import { createHistory } from "@x/mutant";
import { openTab, tellTabs } from "./tab.ts";

beforeEach(() => localStorage.clear());

/** Two tabs change the state at once. Gives what a third then loads. */
function race(create, first, second, options?) {
  const [a, b] = [openTab(create(), options), openTab(create(), options)];
  b.run(second);
  a.save(first);
  b.flush();
  tellTabs();
  return openTab(create(), options).read();
}

describe.each([
  ["a list", () => [], (rows, row) => rows.push(row), (rows) => rows],
  ["an object", () => ({}), (rows, row) => (rows[row.id] = row), Object.values],
  ["a Map", () => new Map(), (rows, row) => rows.set(row.id, row), (rows) => [...rows.values()]],
])("a row that is added to %s and selected in one save", (_, createRows, add, list) => {
  const create = () => ({ selected: null, rows: createRows() });
  const addAndSelect = (id) => (s) => add(s.rows, (s.selected = { id, text: "" }));

  it("stays apart from the one that another tab adds", () => {
    const { rows } = race(create, addAndSelect("a"), addAndSelect("b"));
    expect(
      list(rows)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(["a", "b"]);
  });

  it("keeps another tab's edit when the selection moves on", () => {
    openTab(create()).save(addAndSelect("a"));
    const { rows } = race(create, addAndSelect("b"), (s) => (list(s.rows)[0].text = "edited"));
    expect(list(rows)[0]).toEqual({ id: "a", text: "edited" });
  });
});

describe.each([undefined, ["open", "next", "rows"]])("getters that give rows, keys %j", (keys) => {
  const create = () => ({
    get open() {
      return this.rows.filter((row) => !row.done);
    },
    get next() {
      return this.open[0];
    },
    rows: [],
  });

  it("cost no row when two tabs add one", () => {
    const [first, second] = ["a", "b"].map((id) => (s) => s.rows.push({ id }));
    expect(race(create, first, second, { keys }).rows).toEqual([{ id: "a" }, { id: "b" }]);
  });

  it("cost no edit when a row leaves them", () => {
    openTab(create(), { keys }).save((s) => s.rows.push({ id: "a", text: "", done: false }));
    const [finish, edit] = [(s) => (s.rows[0].done = true), (s) => (s.rows[0].text = "edited")];
    const { rows } = race(create, finish, edit, { keys });
    expect(rows).toEqual([{ id: "a", text: "edited", done: true }]);
  });
});

it("a row that another tab selects stays the same object, and its edit can be undone", () => {
  const initial = { selected: null, rows: [{ id: 1, text: "" }] };
  const [a, b] = [openTab(initial), openTab(initial)];
  const history = createHistory(b.store);
  b.save((s) => (s.rows[0].text = "typo"));
  tellTabs();
  const [row] = settled(b.store).state.rows;
  a.save((s) => (s.selected = s.rows[0]));
  tellTabs();
  history.undo();
  const { state } = settled(b.store);
  expect([state.rows[0] === row, state.selected === row, row.text]).toEqual([true, true, ""]);
});

it.each([
  ["alone", () => {}],
  ["beside a shared object", (s) => (s.again = s.user.tags)],
])("an object %s keeps its getter when it is loaded with another id", (_, share) => {
  const create = () => ({
    user: {
      id: null,
      tags: [],
      get count() {
        return this.tags.length;
      },
    },
  });
  openTab(create()).save((s) => ((s.user.id = 7), share(s)));
  const tab = openTab(create());
  tab.run((s) => s.user.tags.push("a"));
  expect(tab.read().user).toEqual({ id: 7, tags: ["a"], count: 1 });
});

it("another tab's selection leaves the unsaved row that was selected here alone", () => {
  const createRow = (id) => ({
    id,
    get label() {
      return `row ${this.id}`;
    },
  });
  const create = () => ({ rows: [createRow(1), createRow(2)], selected: null });
  const [a, b] = [0, 1].map(() => openTab(create(), { keys: ["selected"] }));
  b.save((s) => (s.selected = s.rows[0]));
  tellTabs();
  a.save((s) => (s.selected = s.rows[1]));
  tellTabs();
  expect(b.read()).toEqual({ ...create(), selected: { id: 2, label: "row 2" } });
});

it("an object that is loaded with another id keeps the getters of the objects in it", () => {
  const create = () => ({
    user: {
      id: null,
      a: {
        b: {
          n: 1,
          get double() {
            return this.n * 2;
          },
        },
      },
    },
  });
  openTab(create()).save((s) => (s.user.id = 7));
  const tab = openTab(create());
  tab.run((s) => (s.user.a.b.n = 4));
  expect(tab.read().user).toEqual({ id: 7, a: { b: { n: 4, double: 8 } } });
});

it("a selection moves on in a long chain of rows", () => {
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, next: null }));
  rows.forEach((row, index) => (row.next = rows[index + 1] ?? null));
  const tab = openTab({ rows, selected: rows[0] });
  const other = openTab({ rows, selected: rows[0] });
  other.save((s) => (s.selected = { id: -1, next: null }));
  tellTabs();
  expect([tab.errors, settled(tab.store).state.selected.id]).toEqual([[], -1]);
});

it("rows that migrate or adopt fills from a frozen constant share nothing", () => {
  const BLANK = Object.freeze({ tags: Object.freeze([]) });
  const fill = ({ rows }) => ({ rows: rows.map((row) => ({ ...BLANK, ...row })) });
  const rows = [{ id: 1 }, { id: 2 }];
  openTab({ rows: [] }).save((s) => (s.rows = rows));
  localStorage.setItem("other", JSON.stringify({ rows }));
  for (const options of [
    { version: 1, migrate: fill },
    { key: "other", adopt: fill },
  ]) {
    const tab = openTab({ rows: [] }, options);
    tab.run((s) => s.rows[0].tags.push("a"));
    expect(tab.read().rows.map(({ tags }) => tags)).toEqual([["a"], []]);
  }
});
