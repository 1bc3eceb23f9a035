import fc from "fast-check";
import { beforeEach, describe, expect, it } from "vitest";
import { fromReducer } from "@x/mutant";
import { openTab, stored, tellTabs } from "./tab.ts";

beforeEach(() => localStorage.clear());

/** Two tabs change `list` at once, each with one action or several. Gives what all then hold. */
const RACES = {
  "the second save follows the first": (a, b) => {
    a.flush();
    b.flush();
    tellTabs();
  },
  "the second save overwrites the first": (a, b) => {
    const before = stored();
    a.flush();
    const overwritten = stored();
    localStorage.setItem("app", before);
    b.flush();
    tellTabs({ oldValue: before, newValue: overwritten });
  },
};

describe.each(Object.keys(RACES))("where %s,", (name) => {
  function race(list, first, second) {
    const open = () => openTab({ list: null });
    localStorage.clear();
    const seeding = open();
    seeding.save((s) => void (s.list = list));
    seeding.dispose();
    const tabs = [open(), open()];
    for (const [index, actions] of [first, second].entries()) {
      for (const action of [actions].flat()) tabs[index].run((s) => void action(s.list, s));
    }
    RACES[name](...tabs);
    tabs.push(open());
    for (const tab of tabs) expect([tab.read(), tab.errors]).toEqual([tabs[2].read(), []]);
    for (const tab of tabs) tab.dispose();
    return tabs[2].read().list;
  }

  /** The results with either tab first. */
  const raceBothWays = (list, one, other) => [race(list, one, other), race(list, other, one)];

  const cap =
    (length, ...items) =>
    (l) => (l.unshift(...items), (l.length = length));
  const rotate = (item) => (l) => (l.shift(), l.push(item));

  it.each([
    ["a capped list", "cba", cap(3, "x"), cap(3, "y"), "bcxy"],
    ["one with equal items", "aba", cap(3, "x"), cap(3, "y"), "abxy"],
    ["one that both fill anew", "ba", cap(2, "w", "x"), cap(2, "y", "z"), "wxyz"],
    ["a queue", "abc", rotate("x"), rotate("y"), "bcxy"],
    ["a stack", "ab", ...["x", "y"].map((item) => [(l) => l.pop(), (l) => l.push(item)]), "axy"],
    [
      "a stack, in one action",
      "ab",
      ...["x", "y"].map((item) => (l) => (l.pop(), l.push(item))),
      "axy",
    ],
    ["a queue of one", "a", rotate("x"), rotate("y"), "xy"],
    ["a list capped at one", "a", cap(1, "x"), cap(1, "y"), "xy"],
    [
      "one place that both splice",
      "abc",
      ...["x", "y"].map((item) => (l) => l.splice(1, 1, item)),
      "acxy",
    ],
    [
      "a list that is filtered, and then added to",
      "ab",
      ...["x", "y"].map((item) => [
        (l, s) => (s.list = l.filter((old) => old !== "b")),
        (l) => l.push(item),
      ]),
      "axy",
    ],
    ["the place of a removed item", "ab", (l) => l.pop(), (l) => (l.pop(), l.push("x")), "ax"],
    [
      "a list that is assigned",
      "cba",
      ...["x", "y"].map((item) => (l, s) => (s.list = [item, ...l].slice(0, 3))),
      "bcxy",
    ],
    ["a capped list of numbers", [3, 2, 1], cap(3, 4), cap(3, 5), "2345"],
    ["two ends, of equal items", "a", (l) => l.unshift("x"), (l) => l.push("x"), "axx"],
    ["a list that has that item", "a", (l) => l.push("a"), (l) => l.unshift("x"), "aax"],
  ])("no insertion is lost in %s", (_, list, one, other, expected) => {
    for (const result of raceBothWays([...list], one, other)) {
      expect(result.toSorted().join("")).toBe(expected);
    }
  });

  it.each([
    ["at the end", "a", (l) => l.push("x"), (l) => l.push("x"), "ax"],
    ["in the middle", "ab", (l) => l.splice(1, 0, "x"), (l) => l.splice(1, 0, "x", "y"), "axyb"],
    ["in a capped list", "cba", cap(3, "x"), [cap(3, "x"), cap(3, "y")], "yxc"],
    ["in a queue", "abc", rotate("x"), [rotate("x"), rotate("y")], "cxy"],
    ["in the place of another", "abc", ...Array(2).fill((l) => l.splice(1, 1, "x")), "axc"],
    ["after equal items", "aa", (l) => l.push("a"), (l) => l.push("a", "a"), "aaaa"],
  ])("equal insertions count once %s", (_, list, one, other, expected) => {
    expect(raceBothWays([...list], one, other)).toEqual([[...expected], [...expected]]);
  });

  it("a server's push to each tab counts once", () => {
    const issue = { id: 1, labels: ["ui", "bug"] };
    const receive = (_, s) => (s.list = issue);
    expect(race({ id: 1, labels: ["ui"] }, receive, receive)).toEqual(issue);
  });

  describe.each([
    ["_id", (name) => ({ done: false, text: "", _id: name })],
    ["a text of their own", (name) => ({ done: false, status: "open", text: `row ${name}` })],
    ["a number of their own", (name) => ({ done: false, rank: name })],
  ])("an edit among rows with %s", (_, row) => {
    const finish = (index) => (l) => (l[index].done = true);
    const done = (name) => ({ ...row(name), done: true });

    it.each([
      ["is dropped with its row", rotate(row(3)), finish(0), [row(2), row(3)]],
      ["follows its row", rotate(row(3)), finish(1), [done(2), row(3)]],
      ["misses the row that took its place", (l) => (l[1] = row(3)), finish(1), [row(1), row(3)]],
      [
        "joins another edit of its row",
        (l) => (l[0].starred = true),
        finish(0),
        [{ ...done(1), starred: true }, row(2)],
      ],
    ])("%s", (_, one, other, expected) => {
      expect(raceBothWays([row(1), row(2)], one, other)).toEqual([expected, expected]);
    });
  });

  it.each([
    ["_id", (name) => ({ _id: name, done: false })],
    ["taskId", (name) => ({ taskId: name, done: false })],
    ["a text of their own", (name) => ({ text: `row ${name}`, done: false })],
  ])("an edit finds a row with %s that the other tab has shifted and edited", (_, row) => {
    const shiftAndStar = (l) => (l.unshift(row(3)), (l[1].starred = true));
    const expected = [row(3), { ...row(1), done: true, starred: true }, row(2)];
    const results = raceBothWays([row(1), row(2)], shiftAndStar, (l) => (l[0].done = true));
    expect(results).toEqual([expected, expected]);
  });

  it.each([
    ["pushes one", (l) => l.push({ x: 9 }), [{ x: 5, y: 7 }, { x: 2, y: 2 }, { x: 9 }]],
    [
      "sorts them",
      (l) => l.sort((a, b) => a.x - b.x),
      [
        { x: 2, y: 2 },
        { x: 5, y: 7 },
      ],
    ],
    ["filters them", (l, s) => (s.list = l.filter(({ x }) => x !== 2)), [{ x: 5, y: 7 }]],
  ])("a row of numbers that both edit stays one row, if a tab also %s", (_, shift, expected) => {
    const points = [
      { x: 1, y: 1 },
      { x: 2, y: 2 },
    ];
    const [edit, other] = [(l) => (l[0].x = 5), (l) => (l[0].y = 7)];
    for (const actions of [[edit, shift], (l, s) => (edit(l), shift(l, s))]) {
      // The other tab's edit may be dropped, as it cannot always tell where its row went.
      const withoutIt = expected.map((row) => (row.y === 7 ? { ...row, y: 1 } : row));
      const results = raceBothWays(points, actions, other);
      expect(results).toContainEqual(expected);
      for (const result of results) expect([expected, withoutIt]).toContainEqual(result);
    }
  });

  it("a row that is given another _id is another row", () => {
    const overwrite = (l) => Object.assign(l[0], { _id: 3 });
    const results = raceBothWays([{ _id: 1 }, { _id: 2 }], overwrite, (l) => (l[0].done = true));
    expect(results).toEqual(Array(2).fill([{ _id: 3 }, { _id: 2 }]));
  });

  describe.each([
    ["_id", (name) => ({ _id: name, done: false })],
    ["a text of their own", (name) => ({ text: `row ${name}`, done: false })],
  ])("through a Redux reducer, an edit among rows with %s", (_, row) => {
    const reduce = (reducer) => (l) => fromReducer(reducer)(l, { type: "any" });
    const finish = (index) => reduce((l) => l.with(index, { ...l[index], done: true }));
    const refetch = reduce(() => [row(2), row(3)]);

    it.each([
      ["misses the row that took its place", reduce((l) => l.with(0, row(3))), finish(0)],
      ["misses the row that a refetch puts in its place", refetch, finish(0)],
    ])("%s", (_, one, other) => {
      for (const result of raceBothWays([row(1), row(2)], one, other)) {
        expect(result).toEqual(expect.arrayContaining([row(2), row(3)]));
      }
    });

    it("follows its row through a refetch", () => {
      const expected = [{ ...row(2), done: true }, row(3)];
      expect(raceBothWays([row(1), row(2)], refetch, finish(1))).toEqual([expected, expected]);
    });
  });

  const shirt = (size, count) => ({ product: "shirt", size, count });
  const event = (type, x) => ({ type, x });

  it.each([
    [
      "cells side by side",
      [
        ["", "", ""],
        ["", "", ""],
      ],
      (l) => (l[1][0] = "X"),
      (l) => (l[1][1] = "O"),
      [
        ["", "", ""],
        ["X", "O", ""],
      ],
    ],
    [
      "cells of a grid that is copied",
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      (l, s) => (s.list = l.with(0, l[0].with(0, 7))),
      (l, s) => (s.list = l.with(0, l[0].with(1, 8))),
      [
        [7, 8, 3],
        [4, 5, 6],
      ],
    ],
    [
      "cells, beside a list of moves",
      {
        cells: [
          [0, 0],
          [0, 0],
        ],
        moves: [],
      },
      (game) => ((game.cells[0][0] = 1), game.moves.push("a1")),
      (game) => (game.cells[0][1] = 2),
      {
        cells: [
          [1, 2],
          [0, 0],
        ],
        moves: ["a1"],
      },
    ],
    [
      "a rename, and another field",
      [
        { text: "a", done: false },
        { text: "b", done: false },
      ],
      (l) => (l[0].text = "x"),
      (l) => (l[0].done = true),
      [
        { text: "x", done: true },
        { text: "b", done: false },
      ],
    ],
    [
      "a column's name, and its cards",
      [{ name: "todo", cards: [] }],
      (l) => (l[0].name = "next"),
      (l) => l[0].cards.push({ id: 1 }),
      [{ name: "next", cards: [{ id: 1 }] }],
    ],
    [
      "a row that both edit, beside one that both remove",
      [
        ["a", 0, 0],
        ["b", 0, 0],
      ],
      (l) => ((l[0][1] = 1), l.pop()),
      (l) => ((l[0][2] = 2), l.pop()),
      [["a", 1, 2]],
    ],
    [
      "a row that goes, as one much like it comes",
      [shirt("M", 1), { product: "hat", size: "M", count: 1 }],
      rotate(shirt("XL", 1)),
      (l) => (l[0].count = 5),
      [{ product: "hat", size: "M", count: 1 }, shirt("XL", 1)],
    ],
    [
      "a row that both remove, as one with its strings comes",
      [event("click", 1), event("key", 2)],
      (l, s) => (s.list = [...l.slice(1), event("click", 3)]),
      (l) => l.shift(),
      [event("key", 2), event("click", 3)],
    ],
    [
      "a row that goes, as one with its strings comes at the other end",
      [event("click", 1), event("key", 2)],
      rotate(event("click", 3)),
      (l) => (l[0].seen = true),
      [event("key", 2), event("click", 3)],
    ],
  ])("edits with no id merge: %s", (_, list, one, other, expected) => {
    expect(raceBothWays(list, one, other)).toEqual([expected, expected]);
  });

  it.each([
    ["set cell by cell", [10, 20], (l) => ((l[0] = 20), (l[1] = 30)), (l) => (l[0] = 5)],
    ["assigned", [3, 2], (_, s) => (s.list = [0, 3]), (_, s) => (s.list = [2, 0])],
    ["of slots", [null, null, null], (l) => (l[1] = { id: 1 }), (l) => (l[1] = { id: 2 })],
    [
      "of slots that are emptied",
      [{ id: 1 }, null],
      (l) => (l[0] = null),
      (l) => (l[1] = { id: 2 }),
    ],
  ])("a tuple keeps its length: %s", (_, list, one, other) => {
    for (const result of raceBothWays(list, one, other)) expect(result).toHaveLength(list.length);
  });

  it("a value that is assigned to an index goes with its item, or stays in its stead", () => {
    for (const result of raceBothWays(
      [..."abc"],
      (l) => (l[1] = "x"),
      (l) => l.splice(1, 1),
    )) {
      expect(["ac", "axc"]).toContain(result.join(""));
    }
    expect(
      race(
        [..."abc"],
        (l) => (l.length = 0),
        (l) => (l[1] = "x"),
      ),
    ).toEqual(name.includes("follows") ? [] : ["x"]);
  });

  it("a rename lands on no other row, and makes no second one", () => {
    const rows = [{ text: "a" }, { text: "b" }];
    const rename = (text) => (l) => (l[0].text = text);
    const rotated = [{ text: "b" }, { text: "c" }];
    expect(raceBothWays(rows, rotate({ text: "c" }), rename("x"))).toEqual([rotated, rotated]);
    expect(race(rows, rename("x"), rename("y"))).toEqual([
      { text: expect.stringMatching(/x|y/) },
      { text: "b" },
    ]);
  });

  it.each([
    ["a tuple", [0, 0], (l) => (l[0] = 1), (l) => (l[0] = 2), [1, 0], [2, 0]],
    ["strings", ["a", "b"], (l) => (l[1] = "x"), (l) => (l[1] = "y"), ["a", "x"], ["a", "y"]],
    [
      "equal rows",
      [{ n: 0 }, { n: 0 }],
      (l) => (l[0].n = 1),
      (l) => (l[0].n = 2),
      [{ n: 1 }, { n: 0 }],
      [{ n: 2 }, { n: 0 }],
    ],
  ])("one of two values for one place stays, in %s", (_, list, one, other, ...allowed) => {
    for (const result of raceBothWays(list, one, other)) expect(allowed).toContainEqual(result);
  });

  it("an edit of an array in an array misses the one that took its place", () => {
    const entries = Object.entries({ a: 1, b: 1 });
    const replace = (l) => (l[1] = ["c", 1]);
    for (const result of raceBothWays(entries, replace, (l) => (l[1][1] = 2))) {
      expect(["a,1,c,1", "a,1,b,2"]).toContain(result.join());
    }
  });

  it("both tabs' cells are set in an array that each has searched", () => {
    const play = (cell, mark) => (l) => l.includes("") && (l[cell] = mark);
    const results = raceBothWays(["", "", ""], play(1, "X"), play(2, "O"));
    expect(results).toEqual(Array(2).fill(["", "X", "O"]));
  });

  it("both tabs' cells of a grid are set", () => {
    const empty = Array.from({ length: 3 }, () => [0, 0, 0]);
    const [one, other] = [(l) => (l[1][0] = 1), (l) => ((l[1][2] = 2), (l[0][0] = 3))];
    for (const result of raceBothWays(empty, one, other)) {
      expect(result.map((row) => row.join(""))).toEqual(["300", "102", "000"]);
    }
  });

  it("both tabs' cards are added to a column that has no id", () => {
    const columns = ["todo", "done"].map((name) => ({ name, cards: [] }));
    const [todo] = race(columns, ...["x", "y"].map((card) => (l) => l[0].cards.push(card)));
    expect(todo.cards.toSorted()).toEqual(["x", "y"]);
  });

  it.each([
    ["a text", (n) => ({ text: `row ${n}`, n })],
    ["the same text", (n) => ({ text: "row", n })],
    ["numbers alone", (n) => ({ n })],
    ["an _id", (n) => ({ _id: n, n })],
  ])("any two programs keep their insertions, and edit their own rows, with %s", (_, row) => {
    const step = fc.tuple(fc.constantFrom("insert", "remove", "edit", "swap"), fc.nat(5));
    const program = fc.array(step, { maxLength: 3 });
    const check = (length, isOneAction, ...programs) => {
      const base = Array.from({ length }, (_, n) => n);
      const due = new Set(base);
      const actions = programs.map((steps, tab) =>
        steps.map(([kind, at], time) => (l) => {
          const index = at % l.length;
          if (kind === "insert" || kind === "swap") {
            const n = 10 * (tab + 1) + time;
            const [removed] = l.splice(at % (l.length + 1), kind === "swap" ? 1 : 0, row(n));
            due.add(n).delete(removed?.n);
          } else if (l.length && kind === "remove") due.delete(l.splice(index, 1)[0].n);
          else if (l.length) l[index][`by${tab}`] = l[index].n;
        }),
      );
      const join = (steps) => (l) => steps.forEach((step) => step(l));
      const result = race(base.map(row), ...(isOneAction ? actions.map(join) : actions));
      expect(new Set(result.map(({ n }) => n)).size).toBe(result.length);
      expect(result.map(({ n }) => n)).toEqual(expect.arrayContaining([...due]));
      for (const { n, by0 = n, by1 = n } of result) expect([by0, by1]).toEqual([n, n]);
    };
    fc.assert(fc.property(fc.nat(4), fc.boolean(), program, program, check), {
      seed: 23,
      numRuns: 150,
    });
  });

  it("a row that both move ends in both arrays, but in one column if that is a field", () => {
    const card = { id: 1 };
    const moves = ["doing", "done"].map((to) => (board) => board[to].push(board.todo.pop()));
    const board = race({ todo: [card], doing: [], done: [] }, ...moves);
    expect(board).toEqual({ todo: [], doing: [card], done: [card] });
    const sets = ["doing", "done"].map((to) => (cards) => (cards[0].column = to));
    expect(race([{ ...card, column: "todo" }], ...sets)).toEqual([
      { ...card, column: expect.stringMatching(/doing|done/) },
    ]);
  });
});
