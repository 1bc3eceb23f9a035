// The same programs on a plain Solid 2 store or signal, and on ours. Their logs must be equal.
import {
  action,
  createMemo,
  createOptimisticStore,
  createProjection,
  createRenderEffect,
  createSignal,
  createStore,
  deep,
  flush,
  isPending,
  latest,
} from "solid-js";
import { describe, expect, it } from "vitest";
import { inRoot, nextTask } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createMutantStore, current } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createSignalRef, createStoreRef } from "@x/ref";

const initial = () => ({ id: 0, toast: 0, rows: [1, 2].map((id) => ({ id, n: 0 })) });
type State = ReturnType<typeof initial>;
type Key = "id" | "toast";

interface Subject {
  state: State;
  set(key: Key, value: number): void;
  add(key: Key): void;
  setRow(index: number, n: number): void;
  push(id: number): void;
  shift(): void;
  /** Reads all of the state, in each way that the package has, outside any write. */
  look(): unknown;
}

const fromDrafts = (
  state: State,
  edit: (recipe: (draft: State) => unknown) => void,
  look: () => unknown,
): Subject => ({
  state,
  set: (key, value) => edit((draft) => (draft[key] = value)),
  add: (key) => edit((draft) => draft[key]++),
  setRow: (index, n) => edit((draft) => (draft.rows[index]!.n = n)),
  push: (id) => edit((draft) => draft.rows.push({ id, n: 0 })),
  shift: () => edit((draft) => draft.rows.shift()),
  look,
});

const fromWriter = ([read, write]: ReturnType<typeof createFluentStore<State>>): Subject => ({
  state: read as State,
  set: (key, value) => write[key](value),
  add: (key) => write[key]((n) => n + 1),
  setRow: (index, n) => write.rows[index]!.n(n),
  push: (id) => write.rows.push({ id, n: 0 }),
  shift: () => write.rows.shift(),
  look: () => [unwrap(read), current(read)],
});

function createPlain(): Subject {
  const [state, set] = createStore(initial());
  return fromDrafts(
    state,
    (recipe) => set((draft) => void recipe(draft)),
    () => JSON.stringify(state),
  );
}

const subjects: Record<string, () => Subject> = {
  mutant() {
    const store = createMutantStore(
      (draft, { run }) => void (run as (draft: State) => void)?.(draft),
      initial(),
      {
        middleware: [
          ({ getState }) =>
            (next) =>
            (action) => (JSON.stringify(getState()), next(action)),
        ],
      },
    );
    store.subscribe(() => {});
    const look = () =>
      store.dispatch((_, state) => [JSON.stringify(state), store.snapshot(), current(state)]);
    return fromDrafts(store.state, (run) => store.dispatch({ type: "run", run }), look);
  },
  ref() {
    const ref = createStoreRef(initial());
    return fromDrafts(ref(), ref.mutate, () => [ref.unwrap(), current(ref())]);
  },
  fluent: () => fromWriter(createFluentStore(initial())),
  "wrapped fluent": () => fromWriter(wrapFluentStore(...createStore(initial()))),
  reducer() {
    let view: State;
    const [state, dispatch] = createReducer((set, store) => {
      view = store;
      return {
        set: ([key, value]: [Key, number]) => set(key, value),
        add: (key: Key) => set(key, store[key] + 1),
        setRow: ([index, n]: number[]) => set("rows", index!, "n", n!),
        push: (id: number) => set("rows", store.rows.length, { id, n: 0 }),
        shift: () => set((draft) => void draft.rows.shift()),
      };
    }, initial());
    return {
      state,
      set: (key, value) => dispatch("set", [key, value]),
      add: (key) => dispatch("add", key),
      setRow: (index, n) => dispatch("setRow", [index, n]),
      push: (id) => dispatch("push", id),
      shift: () => dispatch("shift"),
      look: () => JSON.stringify(view),
    };
  },
};

/** What a program uses to watch and to wait. All that it sees goes to the log, step by step. */
function createScript() {
  const log: string[] = [];
  let seen: string[] = [];
  const gates: (() => void)[] = [];
  const gate = () => new Promise<void>((resolve) => gates.push(resolve));
  const step = async (body: () => unknown = () => {}) => {
    body();
    flush();
    await nextTask();
    log.push(seen.sort().join(" | "));
    seen = [];
  };
  return {
    log,
    step,
    gate,
    watch: (name: string, read: () => unknown) =>
      inRoot(() =>
        createRenderEffect(
          () => JSON.stringify(read()),
          (text) => void seen.push(`${name} ${text}`),
        ),
      ),
    hold: (body: () => void) =>
      step(
        action(function* () {
          body();
          yield gate();
        }),
      ),
    open: () => step(() => gates.splice(0).forEach((open) => open())),
  };
}
type Script = ReturnType<typeof createScript>;

const watchers: Record<string, (state: State, script: Script) => void> = {
  "plain reads"(state, { watch }) {
    watch("id", () => state.id);
    watch("rows", () => state.rows.map((row) => row.id + row.n));
  },
  "isPending and latest"(state, { watch }) {
    watch("pending", () => [isPending(() => state.id), isPending(() => state.rows.length)]);
    watch("latest", () => latest(() => state.id));
  },
  deep: (state, { watch }) => watch("deep", () => deep(state.rows)),
  "an async memo"(state, { watch, gate }) {
    const loaded = inRoot(() => createMemo(async () => [state.id, await (state.id && gate())][0]));
    watch("loaded", loaded);
    watch("id", () => state.id);
  },
  "a projection"(state, { watch }) {
    const view = inRoot(() =>
      createProjection(() => state.rows.filter((row) => row.id > state.id), []),
    );
    watch("view", () => view);
  },
  "an optimistic store"(state, { watch }) {
    const [view] = inRoot(() => createOptimisticStore(() => state.rows, []));
    watch("view", () => view);
  },
};

const programs: Record<string, (subject: Subject, script: Script) => Promise<void>> = {
  async "writes in one tick"(it, { step }) {
    await step(() => (it.add("id"), it.add("id"), it.push(3), it.shift(), it.setRow(1, 5)));
    await step(() => (it.set("toast", 1), it.set("toast", 0)));
  },
  async "a write beside an action"(it, { step, hold }) {
    await hold(() => (it.set("id", 1), it.setRow(0, 1)));
    await step(() => it.set("toast", 1));
    await step(() => (it.look(), it.add("toast")));
    await step(() => it.setRow(1, 1));
  },
  async "a write to what an action holds"(it, { step, hold }) {
    await hold(() => it.add("id"));
    await step(() => (it.add("id"), it.set("toast", 1)));
  },
  async "list work in two actions"(it, { step, hold }) {
    await hold(() => it.push(3));
    await step(() => it.set("toast", 1));
    await hold(() => it.shift());
  },
};

async function logOf(run: (script: Script) => Promise<void>): Promise<string[]> {
  const script = createScript();
  await run(script);
  await script.open();
  await script.open();
  return script.log;
}

describe.each(Object.entries(programs))("%s", (_, program) => {
  it.each(Object.entries(watchers))("looks the same to %s", async (_, addWatchers) => {
    const run = (create: () => Subject) =>
      logOf(async (script) => {
        const subject = create();
        script.watch("toast", () => subject.state.toast);
        addWatchers(subject.state, script);
        await script.step();
        await program(subject, script);
      });
    const expected = await run(createPlain);
    expect(expected.filter(Boolean).length).toBeGreaterThan(1);
    for (const [name, create] of Object.entries(subjects))
      expect(await run(create), name).toEqual(expected);
  });
});

it("a signal ref is a signal", async () => {
  const run = ([get, set]: [() => number, (next: (n: number) => number) => unknown]) =>
    logOf(async ({ watch, step, hold }) => {
      watch("value", get);
      watch("pending", () => isPending(get));
      watch("latest", () => latest(get));
      await step(() => (set((n) => n + 1), set((n) => n - 1)));
      await hold(() => set((n) => n + 1));
      await step(() => set((n) => n + 1));
    });
  expect(await run(createSignalRef(0).raw)).toEqual(await run(createSignal(0)));
});

it("a Map is seen as an object with the same entries is", async () => {
  type Entries = Record<string, { n: number }>;
  const run = (
    state: { count: number },
    read: () => Entries,
    get: (key: string) => unknown,
    writes: (() => unknown)[],
  ) =>
    logOf(async ({ watch, step, hold }) => {
      const [inAction, beside] = writes as [() => void, () => void];
      const [tick, setTick] = createSignal(0);
      watch("both", () => [tick(), state.count, get("c"), Object.keys(read())]);
      watch("pending", () => isPending(() => get("c")));
      watch("b", () => get("b"));
      await step();
      await hold(inAction);
      await step(() => setTick(1));
      await step(() => watch("late", () => [state.count, get("a"), get("c")]));
      await step(beside);
    });
  const entries = () => ({ a: { n: 0 }, b: { n: 0 } }) as Entries;
  const [plain, set] = createStore({ count: 0, byId: entries() });
  const expected = await run(
    plain,
    () => plain.byId,
    (key) => plain.byId[key],
    [
      () => set((draft) => void ((draft.byId.c = { n: 1 }), delete draft.byId.a, draft.count++)),
      () => set((draft) => void draft.byId.b!.n++),
    ],
  );
  const ref = createStoreRef({ count: 0, byId: new Map(Object.entries(entries())) });
  const { byId } = ref();
  const read = () => Object.fromEntries([...byId.keys()].map((key) => [key, { n: 0 }]));
  const log = await run(ref(), read, (key) => byId.get(key), [
    () => {
      ref.mutate((draft) => void (draft.byId.set("c", { n: 1 }).delete("a"), draft.count++));
      expect([...byId.keys()]).toEqual(["b", "c"]);
    },
    () => ref.mutate((draft) => void draft.byId.get("b")!.n++),
  ]);
  expect(log).toEqual(expected);
});

it("deep and current follow a Map and what is in it, with the transition", async () => {
  const [read, write] = createFluentStore({ part: { byId: new Map([[1, { n: 0 }]]) } });
  const log = await logOf(async ({ watch, step, hold }) => {
    let runs = 0;
    watch("deep", () => (deep(read), ++runs));
    watch("current", () => [...current(read).part.byId.values()]);
    watch("holder", () => !read.part.byId);
    await step();
    await step(() => write.part.byId.$in([1]).n(1));
    await hold(() => write.part.byId.delete(1));
  });
  expect(log).toEqual([
    'current [{"n":0}] | deep 1 | holder false',
    'current [{"n":1}] | deep 2',
    "",
    "current [] | deep 3",
    "",
  ]);
});

it("an updater reads another store as it does Solid's", async () => {
  const run = (create: () => Subject, add: (read: () => number) => void, count: { n: number }) =>
    logOf(async ({ watch, step, hold }) => {
      const other = create();
      watch("count", () => count.n);
      await hold(() => other.set("id", 5));
      await step(() => add(() => other.state.id + 1));
    });
  const [plain, set] = createStore({ n: 0 });
  const expected = await run(createPlain, (read) => set((draft) => void (draft.n = read())), plain);
  for (const create of Object.values(subjects)) {
    const [count, write] = createFluentStore({ n: 0 });
    expect(await run(create, write.n, count)).toEqual(expected);
  }
});
