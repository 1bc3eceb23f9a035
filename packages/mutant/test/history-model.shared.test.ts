import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "#testing";
import { createHistory } from "@x/mutant";
import { apply, createModel, mutation, shapeOf } from "./mutations.ts";
import type { Model } from "./mutations.ts";
import { createRunner } from "./run.ts";

function setup<State>(initial: State) {
  const { store, action } = createRunner(initial);
  const history = createHistory(store, {
    groupBy: ({ group }) => group,
    filter: ({ type }) => type !== "server",
  });
  const server = (mutation: (state: State) => unknown) =>
    store.dispatch({ type: "server", mutation });
  return { store, action, history, server };
}

const commandsOf = (...kinds: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), mutation, fc.nat(20)), {
    maxLength: 25,
    size: "max",
  });

it("groups, undo and redo follow a list of snapshots, whatever is filtered beside them", () => {
  const commands = commandsOf("plain", "a", "a", "b", "end", "server", "undo", "redo");
  fc.assert(
    fc.property(commands, (commands) => {
      const { store, action, history, server } = setup({ model: createModel(), pushed: [0] });
      const snapshots = [store.snapshot().model];
      let [at, pushes, openGroup] = [0, 1, ""];
      for (const [index, [kind, steps]] of commands.entries()) {
        if (kind === "server") server((state) => state.pushed.push(pushes++));
        else if (kind === "end") history.endGroup();
        else if (kind === "undo" || kind === "redo") {
          history[kind]();
          at = Math.max(0, Math.min(snapshots.length - 1, at + (kind === "undo" ? -1 : 1)));
        } else {
          // The marker makes each action a change.
          const edit = action(
            ({ model }) => void (apply(model, steps), (model.count = -1 - index)),
          );
          store.dispatch({ ...edit, group: kind === "plain" ? undefined : kind });
          if (kind !== openGroup) at++;
          snapshots.splice(at, Infinity, store.snapshot().model);
        }
        if (kind !== "server") openGroup = kind === "a" || kind === "b" ? kind : "";

        const { model, pushed } = store.snapshot();
        expect([model, shapeOf(model)]).toEqual([snapshots[at], shapeOf(snapshots[at]!)]);
        expect([pushed.length, history.canUndo(), history.canRedo()]).toEqual([
          pushes,
          at > 0,
          at < snapshots.length - 1,
        ]);
      }
    }),
    seeded,
  );
});

/** Each leaves a mark of its own, somewhere that the steps work too. */
const pushes: ((state: Model, mark: string, n: number) => unknown)[] = [
  (state, mark, n) => state.rows.splice(n % 5, 0, { n: 9, tags: [mark] }),
  (state, mark, n) => state.rows[n % 3]?.tags.push(mark),
  (state, mark) => state.selected?.tags.unshift(mark),
  (state, mark) => state.record.a?.tags.push(mark),
  (state, mark) => state.map.get("b")?.tags.push(mark),
  (state, mark) => state.map.set("a", { n: 9, tags: [mark] }),
  (state, mark) => (state.record.d = { n: 9, tags: [mark] }),
];

function marksIn({ rows, selected, record, map }: Model): string[] {
  const places = [...rows, selected, ...Object.values(record), ...map.values()];
  return places.flatMap((row) => row?.tags.filter((tag) => tag.startsWith("#")) ?? []);
}

it("an undo or a redo never loses a filtered change that came after its step", () => {
  const commands = commandsOf("plain", "a", "a", "server", "server", "undo", "undo", "redo");
  fc.assert(
    fc.property(commands, (commands) => {
      const { store, action, history, server } = setup(createModel());
      let recent: string[] = [];
      for (const [index, [kind, steps, n]] of commands.entries()) {
        const before = store.snapshot();
        if (kind === "server") {
          server((state) => void pushes[n % pushes.length]!(state, `#${index}`, n));
          recent.push(`#${index}`);
        } else if (kind === "undo" || kind === "redo") {
          const couldGo = kind === "undo" ? history.canUndo() : history.canRedo();
          history[kind]();
          const after = store.snapshot();
          expect(marksIn(after)).toEqual(
            expect.arrayContaining(marksIn(before).filter((mark) => recent.includes(mark))),
          );
          expect([...after.rows, ...after.map.values()]).not.toContain(undefined);
          if (!couldGo) continue;
          history[kind === "undo" ? "redo" : "undo"]();
          expect([store.snapshot(), shapeOf(store.snapshot())]).toEqual([before, shapeOf(before)]);
          history[kind]();
        } else {
          store.dispatch({
            ...action((state) => apply(state, steps)),
            group: kind === "a" || undefined,
          });
          // A step may remove what was there before it.
          recent = [];
        }
      }
    }),
    seeded,
  );
});

it("undoing all leaves a list as it began, with what filtered actions put in and took out", () => {
  const commands = commandsOf("insert", "remove", "filter", "move", "server in", "server out");
  fc.assert(
    fc.property(commands, (commands) => {
      const first = [0, 1, 2, 3, 4, 5].map((id) => `first ${id}`);
      // Steps leave the rows from the server, and those that it takes out, alone.
      const list = first.flatMap((id) => [id, `theirs ${id}`]);
      const { store, action, history, server } = setup({ list });
      let count = 0;
      for (const [index, [kind, , n]] of commands.entries()) {
        const now = store.snapshot().list;
        const pick = (isTheirs: boolean) => {
          const ids = now.filter((id) => id.startsWith("theirs") === isTheirs);
          return now.indexOf(ids[n % ids.length]!);
        };
        const edit = (change: (state: { list: string[] }) => unknown) => {
          store.dispatch(action((state) => void change(state)));
          if (`${now}` !== `${store.snapshot().list}`) count++;
        };
        const at = pick(kind === "server out");
        if (kind === "server in") server((state) => state.list.splice(n, 0, `theirs ${index}`));
        else if (kind === "insert") edit((state) => state.list.splice(n, 0, `mine ${index}`));
        else if (at < 0) continue;
        else if (kind === "server out") server((state) => state.list.splice(at, 1));
        else if (kind === "remove") edit((state) => state.list.splice(at, 1));
        else if (kind === "filter") edit((state) => (state.list = state.list.toSpliced(at, 1)));
        // Past two rows or more, so that it is plain which of them has moved.
        else if (at + 2 < now.length) edit(({ list }) => list.push(...list.splice(at, 1)));
      }
      const theirs = (list: string[]) => list.filter((id) => id.startsWith("theirs"));
      const expected = theirs(store.snapshot().list);
      for (; history.canUndo(); count--) history.undo();
      const { list: last } = store.snapshot();
      expect([count, theirs(last), last.filter((id) => !expected.includes(id))]).toEqual([
        0,
        expected,
        first,
      ]);
    }),
    seeded,
  );
});
