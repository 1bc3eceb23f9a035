import { describe, expect, it } from "vitest";
import { settled } from "#testing";
import { createHistory } from "@x/mutant";
import type { HistoryOptions } from "@x/mutant";
import { createRunner, fail } from "./run.ts";

type Row = { id: string; text: string; tags: string[] };
const row = (id: string): Row => ({ id, text: "", tags: [] });
const create = () => ({
  x: 0,
  status: "",
  rows: [..."abc"].map(row),
  done: [] as Row[],
  selected: null as Row | null,
  prefs: { theme: "", size: 0 },
  map: new Map([..."abc"].map((key) => [key, 0])),
});
type State = ReturnType<typeof create>;
type Mutation = (state: State) => unknown;

function setup(options?: HistoryOptions<State>) {
  const { store, run, action } = createRunner(create());
  const history = createHistory(store, {
    groupBy: ({ group }) => group,
    filter: ({ type }) => type !== "server",
    ...options,
  });
  return {
    ...history,
    store,
    run,
    action,
    read: store.snapshot,
    ids: () =>
      store
        .snapshot()
        .rows.map(({ id }) => id)
        .join(""),
    drag: (group: unknown = "drag") => store.dispatch({ ...action((state) => state.x++), group }),
    server: (mutation: Mutation) => store.dispatch({ type: "server", mutation }),
    /** Undoes every step, and gives `x` after each. */
    undoAll() {
      const seen = [];
      while (history.canUndo()) seen.push((history.undo(), store.snapshot().x));
      return seen;
    },
  };
}

describe("groupBy", () => {
  it("makes one step of a drag, which evicts nothing", () => {
    const { run, drag, undoAll, redo, read } = setup();
    run((state) => (state.x = 5));
    for (let count = 0; count < 120; count++) drag();
    expect(undoAll()).toEqual([5, 0]);
    [redo, redo].forEach((call) => call());
    expect(read().x).toBe(125);
  });

  it("ends a group at another key, at no key, at endGroup and at an undo", () => {
    const { run, drag, endGroup, undo, redo, undoAll } = setup();
    const breaks = [
      () => drag(0),
      () => run((state) => state.x++),
      endGroup,
      () => (undo(), redo()),
    ];
    for (const interrupt of breaks) [drag, drag, interrupt].forEach((call) => call());
    drag();
    expect(undoAll()).toEqual([10, 8, 6, 5, 3, 2, 0]);
  });

  it("goes on past an effect's answer, a filtered action, and one that changes nothing", () => {
    const { store, action, run, drag, server, undoAll, read } = setup();
    store.replaceEffect(
      (_, { group }, dispatch) => group && dispatch(action((state) => state.prefs.size++)),
    );
    for (const between of [() => server((state) => state.rows.pop()), () => run(() => {})]) {
      [drag, between, drag].forEach((call) => call());
    }
    expect([undoAll(), read().prefs.size, read().rows.length]).toEqual([[0], 0, 2]);
  });

  it("makes no step of a group that ends where it began", () => {
    const { store, action, canUndo } = setup();
    const rotate = { ...action((state) => state.rows.push(state.rows.shift()!)), group: 1 };
    const flags = [1, 2, 3].map(() => (store.dispatch(rotate), canUndo()));
    expect(flags).toEqual([true, true, false]);
  });
});

describe("a filtered action", () => {
  it("is no step, and keeps the redo", () => {
    const { drag, server, undo, redo, canUndo, read } = setup();
    drag();
    undo();
    server((state) => (state.status = "online"));
    expect(canUndo()).toBe(false);
    redo();
    expect(read()).toMatchObject({ x: 1, status: "online" });
  });

  const edits: Record<string, Mutation> = {
    push: (state) => state.rows.push(row("n")),
    shift: (state) => state.rows.shift(),
    filter: (state) => (state.rows = state.rows.filter(({ id }) => id !== "b")),
    move: (state) => state.rows.push(state.rows.shift()!),
  };
  const pushes: Record<string, Mutation> = {
    last: (state) => state.rows.push(row("s")),
    first: (state) => state.rows.unshift(row("s")),
    both: (state) => (state.rows.unshift(row("s")), state.rows.push(row("t"))),
    "minus c": (state) =>
      state.rows.splice(
        state.rows.findIndex(({ id }) => id === "c"),
        1,
      ),
  };
  const undone: Record<string, string> = {
    last: "abcs",
    first: "sabc",
    both: "sabct",
    "minus c": "ab",
  };
  const cases = Object.keys(edits).flatMap((edit) =>
    Object.keys(pushes).map((push) => [edit, push]),
  );

  it.each(cases)("to a list stays through the undo and redo of %s: %s", (edit, push) => {
    const { run, server, undo, redo, ids } = setup();
    run(edits[edit]!);
    server(pushes[push]!);
    const before = ids();
    undo();
    expect(ids()).toBe(undone[push]);
    redo();
    expect(ids()).toBe(before);
  });

  it.each(Object.keys(edits))("after an undo stays through the redo of %s", (edit) => {
    const { run, server, undo, redo, ids } = setup();
    run(edits[edit]!);
    const edited = ids();
    undo();
    server(pushes.first!);
    redo();
    expect(ids()).toBe(`s${edited}`);
  });

  it("stays through a run of steps that each made a new list", () => {
    const { store, run, server, undoAll, ids } = setup();
    const first = store.state.rows[0];
    run(edits.push!);
    for (const gone of "ab")
      run((state) => (state.rows = state.rows.filter(({ id }) => id !== gone)));
    server((state) => (state.rows.push(row("s")), (state.rows[0]!.text = "pushed")));
    expect([undoAll().length, ids(), store.snapshot().rows[2]!.text]).toEqual([
      3,
      "abcs",
      "pushed",
    ]);
    expect(settled(store).state.rows[0]).toBe(first);
  });

  it.each<[string, Mutation, Mutation]>([
    [
      "another field",
      (state) => (state.rows[0]!.text = "a"),
      (state) => state.rows[0]!.tags.push("s"),
    ],
    [
      "a row that it selected",
      (state) => (state.selected = state.rows[0]!),
      (state) => state.selected!.tags.push("s"),
    ],
    [
      "a row that it moved",
      (state) => state.done.push(state.rows.shift()!),
      (state) => state.done[0]!.tags.push("s"),
    ],
    ["a row of its new list", edits.filter!, (state) => state.rows[0]!.tags.push("s")],
  ])("keeps a step, and changes %s", (_, edit, push) => {
    const { run, server, undo, read } = setup();
    run(edit);
    server(push);
    undo();
    const expected = create();
    expected.rows[0]!.tags.push("s");
    expect(read()).toEqual(expected);
  });

  it("keeps the steps of a row that it only deselects, and a Map's order", () => {
    const { run, server, undo, read } = setup();
    server((state) => (state.selected = state.rows[0]!));
    run((state) => ((state.selected!.text = "a"), state.map.delete("a")));
    server((state) => ((state.selected = null), state.map.set("s", 1)));
    undo();
    expect([read().rows[0]!.text, [...read().map.keys()].join("")]).toEqual(["", "abcs"]);
  });

  it.each<[string, Mutation[], Mutation]>([
    [
      "sets the same key",
      [(state) => (state.status = "a"), (state) => (state.status = "b")],
      (state) => (state.status = "s"),
    ],
    ["edits the row that a step added", [edits.push!], (state) => state.rows[3]!.tags.push("s")],
    ["removes the row that a step added", [edits.push!], (state) => state.rows.pop()],
    [
      "removes the row that a step edited",
      [(state) => (state.rows[2]!.text = "a")],
      (state) => state.rows.pop(),
    ],
    ["replaces the list that a step changed", [edits.push!], (state) => (state.rows = [row("s")])],
    [
      "edits an object that a step made",
      [(state) => (state.prefs = { theme: "a", size: 1 })],
      (state) => state.prefs.size++,
    ],
    [
      "removes the list that a step moved a row to",
      [(state) => state.done.push(state.rows.pop()!)],
      (state) => (state.done = []),
    ],
  ])("drops those steps alone when it %s", (_, steps, push) => {
    const { run, drag, server, undoAll, read } = setup();
    drag();
    steps.forEach(run);
    drag();
    server(push);
    const expected = { ...read(), x: 0 };
    expect([undoAll(), read()]).toEqual([[1, 0], expected]);
  });

  it("drops the step that made a row, and not the one that moved it", () => {
    const { run, server, undoAll, read, ids } = setup();
    run(edits.push!);
    run((state) => state.done.push(state.rows.pop()!));
    server((state) => (state.done[0]!.text = "pushed"));
    expect([undoAll().length, ids(), read().rows[3]!.text]).toEqual([1, "abcn", "pushed"]);
  });

  it("drops the redo of an edit to a row whose making cannot be redone", () => {
    const { run, server, undoAll, canRedo } = setup();
    run((state) => (state.rows.push(row("n")), (state.status = "added")));
    run((state) => (state.rows[3]!.text = "a"));
    undoAll();
    server((state) => (state.status = "s"));
    expect(canRedo()).toBe(false);
  });
});

it("redoes a Map's key ahead of one that came from outside", () => {
  const { run, server, undo, redo, read } = setup();
  run((state) => state.map.set("n", 1));
  server((state) => state.map.set("s", 1));
  [undo, redo].forEach((call) => call());
  expect([...read().map.keys()].join("")).toBe("abcns");
});

it("never rewrites a list that stands in another place too", () => {
  const { run, server, undoAll, read } = setup();
  server((state) => (state.done = state.rows));
  run((state) => (state.rows = state.rows.slice(1)));
  server((state) => state.rows.push(row("s")));
  const before = read();
  expect([undoAll(), read()]).toEqual([[], before]);
});

it("leaves alone what another history undoes", () => {
  const { store, run, drag, undo, read } = setup({ filter: ({ group }) => !group });
  const other = createHistory(store, { keys: ["x"] });
  run((state) => (state.status = "a"));
  drag();
  other.undo();
  undo();
  expect(read()).toEqual(create());
});

it("passes on an option's error, and the steps stay right", () => {
  const { run, drag, undo, ids } = setup({ groupBy: ({ group }) => group && fail() });
  run((state) => state.rows.pop());
  expect(drag).toThrow("failed");
  undo();
  expect(ids()).toBe("abc");
  expect(() => setup({ filter: ["server"] as never })).toThrow(/filter must be a function/);
});
