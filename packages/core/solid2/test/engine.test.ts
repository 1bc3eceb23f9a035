import {
  action,
  affects,
  createComponent,
  createDeferred,
  createEffect,
  createOptimisticStore,
  createProjection,
  createRenderEffect,
  createRoot,
  createStore,
  deep,
  flush,
  isPending,
  createMemo,
  onCleanup,
  reconcile,
  untrack,
  snapshot,
} from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, isDev, nextTask, observe, settled } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import { createReducer } from "@x/reducer";
import {
  computed,
  createEvent,
  createLens,
  createSignalRef,
  createStoreRef,
  current,
  effect,
  lazyEffect,
  wrapStoreRef,
} from "@x/ref";

const noop = () => {};

describe("a ref", () => {
  it("is read by createDeferred and createProjection", () => {
    const [count, user, store] = [
      createSignalRef(1),
      createSignalRef({ n: 1 }),
      createStoreRef({ n: 1 }),
    ];
    const [deferred, ofSignal, ofStore] = inRoot(
      () =>
        [
          createDeferred<number>(count),
          createProjection(user as never, { n: 0 }),
          createProjection(store as never, { n: 0 }),
        ] as const,
    );
    const reader = observe(() => [deferred(), ofSignal.n, ofStore.n].join());
    count(2);
    user({ n: 2 });
    store("n", 2);
    expect(reader.seen).toEqual(["1,1,1", "2,2,2"]);
  });

  it("is still cleared by undefined in a computation", () => {
    const [a, b] = [createSignalRef<number | undefined>(1), createSignalRef<number | undefined>(1)];
    inRoot(
      () => (
        effect(() => a(undefined)),
        createRenderEffect(
          () => b(undefined),
          () => {},
        )
      ),
    );
    expect([a(), b()]).toEqual([undefined, undefined]);
  });

  it("reruns nobody for a write that is taken back, unless it was mutated", () => {
    const value = { n: 1 };
    const ref = createSignalRef(value);
    const reader = observe(() => ref().n);
    ref({ n: 2 });
    ref(value);
    expect(reader.reruns).toBe(0);
    ref.mutate((it) => void it.n++);
    ref({ n: 3 });
    ref(value);
    expect(reader.seen).toEqual([1, 2]);
  });

  it("is taken by affects and isPending", async () => {
    const ref = createSignalRef({ n: 1 });
    const refs = [ref, createLens(ref, "n"), computed(() => 1)];
    const readers = refs.map((it) => observe(() => isPending(it as () => unknown)));
    let finish!: () => void;
    const done = action(function* () {
      refs.forEach((it) => affects(it as never));
      yield new Promise<void>((resolve) => (finish = resolve));
    })();
    expect(readers.map((reader) => reader.value)).toEqual([true, true, true]);
    finish();
    await done;
    expect(readers.map((reader) => reader.value)).toEqual([false, false, false]);
  });
});

it("shows nothing of ours in a store that derives from ours", () => {
  const store = createMutantStore((state, { row }) => row && state.rows.push(row as never), {
    rows: [{ id: 1 }],
  });
  const [view] = inRoot(() => createOptimisticStore(() => store.state.rows, []));
  const row = { ...settled(view)[0]! };
  expect(Reflect.ownKeys(row)).toEqual(["id"]);
  store.dispatch([
    { type: "add", row },
    { type: "add", row: view[0] },
  ]);
  expect(snapshot(settled(view))).toStrictEqual([{ id: 1 }, { id: 1 }, { id: 1 }]);
});

it("wraps a store that has not loaded", async () => {
  const pair = inRoot(() =>
    createOptimisticStore(async () => ({ rows: [1] }), { rows: [] as number[] }),
  );
  const [[read, write], ref] = [wrapFluentStore(...pair), wrapStoreRef(...pair)];
  const reader = observe(() => read.rows.join());
  await vi.waitFor(() => expect(reader.value).toBe("1"));
  const done = action(function* () {
    write.rows.push(2);
    ref.mutate((draft) => void draft.rows.push(3));
    yield nextTask();
  })();
  expect(reader.value).toBe("1,2,3");
  await done;
  expect(reader.value).toBe("1");
});

describe("a shallow store", () => {
  it("shows each kind of write, and its parts are not altered", () => {
    const o = Object.freeze({ n: 1, list: Object.freeze([1]) as number[] });
    const pair = createStore({ o }, { shallow: true });
    const [[read, write], ref] = [wrapFluentStore(...pair), wrapStoreRef(...pair)];
    const reader = observe(() => `${read.o.n} ${read.o.list}`);
    for (const step of [
      () => write.o({ n: 2 }),
      () => ref("o", "n", 3),
      () => write.o.list.push(2),
      () => ref.mutate(({ o }) => void (o.list.shift(), Object.assign(o, { n: 4 }))),
    ]) {
      step();
      flush();
    }
    expect(reader.seen).toEqual(["1 1", "2 1", "3 1", "3 1,2", "4 2"]);
  });

  it("keeps the named properties of an array that a write copies", () => {
    const page = Object.assign([1], { total: 40 });
    const [read, write] = wrapFluentStore(...createStore({ page }, { shallow: true }));
    write.page.push(2);
    expect({ ...settled(read).page }).toEqual({ 0: 1, 1: 2, total: 40 });
  });

  it("keeps the rows that a write leaves alone", () => {
    const pair = createStore([{ n: 1 }, { n: 2 }, { n: 3 }], { shallow: true });
    const [[read, write], ref] = [wrapFluentStore(...pair), wrapStoreRef(...pair)];
    const last = read[2];
    write((rows) => rows.filter((row) => row.n > 0));
    ref.mutate((rows) => void (rows.shift(), rows[0]!.n++));
    expect([settled(read).map((row) => row.n), read[1] === last]).toEqual([[3, 3], true]);
  });

  it("keeps them below an object too", () => {
    const pair = createStore({ title: "", rows: [{ n: 1 }, { n: 2 }] }, { shallow: true });
    const [read, write] = wrapFluentStore(...pair);
    const last = read.rows[1];
    write.rows((rows) => rows.filter((row) => row.n > 1));
    write.rows([...settled(read).rows, { n: 3 }]);
    expect(settled(read).rows).toEqual([{ n: 2 }, { n: 3 }]);
    expect(read.rows[0]).toBe(last);
  });

  it("writes to each row where two share a part", () => {
    const flags = { isOn: false };
    const [read, write] = wrapFluentStore(
      ...createStore([{ flags }, { flags }], { shallow: true }),
    );
    write.$all().flags.isOn(true);
    expect([...settled(read).map((row) => row.flags.isOn), flags.isOn]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("writes to a row's Set, and keeps its getter", () => {
    const tags = new Set(["a"]);
    const row = {
      tags,
      get count() {
        return this.tags.size;
      },
    };
    const [read, write] = wrapFluentStore(...createStore([row], { shallow: true }));
    write[0]!.tags.add("b");
    expect([settled(read)[0]!.count, tags.size]).toEqual([2, 1]);
  });

  it("shares a row of a plain store", () => {
    const [other] = createStore([{ n: 0 }]);
    const [read, write] = wrapFluentStore(...createStore([{ n: 9 }], { shallow: true }));
    write.push(other[0]!);
    write[1]!.n(1);
    expect([settled(read)[1]!.n, other[0]!.n]).toEqual([1, 1]);
  });

  it("refuses to merge `__proto__`", () => {
    const [read, write] = wrapFluentStore(...createStore([{ n: 1 }], { shallow: true }));
    expect(() => write[0]!(JSON.parse('{ "n": 2, "__proto__": { "x": 1 } }'))).toThrow("__proto__");
    expect(settled(read)[0]).toStrictEqual({ n: 1 });
  });
});

describe("an updater that returns nothing", () => {
  type User = { n: number; tags: string[]; inner: { n: number } };
  const create = () =>
    createStoreRef<{ user?: User }>({ user: { n: 1, tags: [], inner: { n: 1 } } });

  it.each<(user: User) => unknown>([
    (user) => (user.n = 2),
    (user) => (user.n = 1),
    (user) => (user.inner.n = 1),
    (user) => user.tags.length || user.tags.push("a"),
  ])("deletes nothing if it wrote to its argument: %s", (change) => {
    const ref = create();
    const { user } = ref.unwrap();
    change(user!);
    current(ref());
    ref("user", (it) => void change(it!));
    expect([ref.unwrap(), current(ref())]).toEqual([{ user }, { user }]);
  });

  it("deletes if it did not, and writes to a store once", () => {
    const [ref, count] = [create(), createStoreRef({ n: 0 })];
    const { user } = ref();
    ref(
      "user",
      (it) => (count("n", (n) => n + 1), it === user && !it!.tags.length ? undefined : it),
    );
    expect([ref.unwrap(), count.unwrap()]).toEqual([{}, { n: 1 }]);
  });

  it("sends an event once as it deletes", () => {
    const [ref, left, listener] = [create(), createEvent<number>(), vi.fn()];
    left.on(listener);
    ref("user", (user) => void left(user!.tags.length));
    expect([ref.unwrap(), listener.mock.calls]).toEqual([{}, [[0]]]);
  });

  it("is warned of if it deletes with no return in it", () => {
    const warn = vi.mocked(console.warn).mockImplementation(() => {});
    createStoreRef({ rows: [] as { done: boolean }[] })("rows", (rows) => {
      for (const row of rows) row.done = true;
    });
    expect(warn.mock.calls).toEqual(isDev ? [[expect.stringContaining('"rows" changed')]] : []);
  });
});

it("reads in onCleanup", () => {
  const store = createMutantStore((state) => void state.n++, { n: 0 });
  const [[read, write], ref] = [createFluentStore({ n: 0 }), createStoreRef({ n: 0 })];
  const lens = createLens(ref, "n");
  let seen;
  const dispose = inRoot((dispose) => {
    onCleanup(
      () => (seen = [store.snapshot().n, unwrap(read).n, ref.unwrap().n, current(ref()).n, lens()]),
    );
    return dispose;
  });
  write.n(2);
  ref("n", 2);
  flush();
  store.dispatch({ type: "add" });
  dispose();
  expect(seen).toEqual([2, 2, 2, 2, 2]);
});

it("shows the defaults of a new store without a flush, its Maps and getters too", () => {
  const { state } = createMutantStore(
    (state) => void ((state.byId ??= new Map([[1, state.row]])), state.chosen.add(state.row)),
    {
      row: { n: 1 },
      chosen: new Set<object>(),
      byId: undefined as Map<number, object> | undefined,
      get n() {
        return this.row.n;
      },
    },
  );
  const read = () => [state.byId!.get(1) === state.row, state.chosen.has(state.row), state.n];
  expect(inRoot(() => untrack(createMemo(read)))).toEqual([true, true, 1]);
});

it("resets to one constant by reconcile, again and again", () => {
  const defaults = { user: { address: { zip: 1 } }, rows: [{ id: 1, tags: { n: 1 } }] };
  const ref = createStoreRef(defaults);
  const reader = observe(() => JSON.stringify(ref()));
  for (const n of [2, 3, 4]) {
    ref("user", "address", "zip", n);
    ref("rows", 0, "tags", "n", n);
    flush();
    ref(reconcile(defaults));
    expect([JSON.parse(reader.value!), current(ref())]).toEqual([defaults, defaults]);
  }
});

it("writes once to each ref and store from an updater that deletes", () => {
  const [ref, count] = [createStoreRef<{ list?: number[] }>({ list: [1] }), createSignalRef(0)];
  const store = createMutantStore((n, { type }) => (type === "add" ? n + 1 : n), 0);
  ref("list", (list) => {
    count((n) => n + 1);
    store.dispatch({ type: "add" });
    const rest = list!.slice();
    rest.pop();
    return rest.length ? rest : undefined;
  });
  expect([ref.unwrap(), count(), store.snapshot()]).toEqual([{}, 1, 1]);
});

it("mutates a shallow store's row that is also moved", () => {
  const ref = wrapStoreRef(...createStore({ list: [{ n: 1 }] }, { shallow: true }));
  ref.mutate((draft) => void ((draft.list[0]!.n = 2), (draft.list = [...draft.list, { n: 0 }])));
  expect(settled(ref()).list).toEqual([{ n: 2 }, { n: 0 }]);
});

describe("while an action waits,", () => {
  /** What an effect has been given. A computation alone also runs for what is still held. */
  function show<T>(read: () => T) {
    let last: T;
    inRoot(() => createRenderEffect(read, (value) => void (last = value)));
    flush();
    return {
      get value() {
        flush();
        return last;
      },
    };
  }

  function hold(body: () => void): () => Promise<void> {
    let finish!: () => void;
    const done = action(function* () {
      body();
      yield new Promise<void>((resolve) => (finish = resolve));
    })();
    flush();
    return () => (finish(), done);
  }

  it.each(["mutate", "a list"])(
    "%s in a wrapped optimistic store holds no other action",
    async (way) => {
      const [state, set] = inRoot(() => createOptimisticStore({ rows: [{ n: 0 }], others: [] }));
      const [ref, [, write]] = [wrapStoreRef(state, set), wrapFluentStore(state, set)];
      const page = show(() => [state.rows.length, "note" in state]);
      const finishFirst = hold(() => set((it) => void (it.rows.push({ n: 9 }), (it.note = ""))));
      const finishSecond = hold(() =>
        way === "mutate"
          ? ref.mutate(({ rows }) => void (rows[0].n = 1))
          : write.others([{ n: 1 }]),
      );
      expect(page.value).toEqual([2, true]);
      await finishFirst();
      expect(page.value).toEqual([1, false]);
      await finishSecond();
    },
  );

  it("a store that is loading can be wrapped in a component, and is found to be shallow later", async () => {
    const load = async () => ({ rows: [{ n: 1 }, { n: 2 }] });
    const ref = inRoot(() =>
      createComponent(
        () => wrapStoreRef(...createStore(load, { rows: [] }, { shallow: true })),
        {},
      ),
    );
    await nextTask();
    ref.mutate(({ rows }) => void (rows.shift(), rows[0].n++));
    expect(settled(ref)().rows).toEqual([{ n: 3 }]);
  });

  it("an optimistic store shows its Set's new member", async () => {
    const [read, write] = wrapFluentStore(
      ...inRoot(() => createOptimisticStore({ seen: new Set([1]) })),
    );
    const reader = show(() => [...read.seen].join());
    const finish = hold(() => write.seen.add(2));
    expect(reader.value).toBe("1,2");
    await finish();
    expect(reader.value).toBe("1");
  });

  it("another action's key of the same Map shows", async () => {
    const [map, write] = createFluentStore(new Map<number, string>());
    const readers = [1, 2].map((key) => show(() => map.get(key)));
    const finish = hold(() => write.set(1, "a"));
    await hold(() => write.set(2, "b"))();
    expect(readers.map((reader) => reader.value)).toEqual([undefined, "b"]);
    await finish();
    expect(readers[0]!.value).toBe("a");
  });

  it("a reader of current holds up no other write, and sees nothing early", async () => {
    const ref = createStoreRef({ id: 0, toast: 0 });
    const [whole, toast] = [show(() => current(ref())), show(() => ref().toast)];
    const finish = hold(() => ref("id", 1));
    ref("toast", 1);
    expect([toast.value, whole.value]).toEqual([1, { id: 0, toast: 1 }]);
    await finish();
    expect(whole.value).toEqual({ id: 1, toast: 1 });
  });

  describe.each([
    ["a key", (part) => void (part.row.n = 1)],
    ["a new key", (part) => void (part.row.extra = 1)],
    ["a deletion", (part) => void delete part.row.n],
    ["a list", (part) => void part.list.push({ n: 1 })],
    ["a Map", (part) => void part.byId.set(2, { n: 1 })],
    ["a row in a Map", (part) => void (part.byId.get(1).n = 1)],
  ])("and holds %s,", (_, change) => {
    const initial = () => ({ toast: 0, row: { n: 0 }, list: [], byId: new Map([[1, { n: 0 }]]) });
    const toast = (part) => void part.toast++;
    const after = (...changes) => changes.reduce((part, next) => (next(part), part), initial());
    const fromRef = (ref = createStoreRef(initial())) => [ref(), ref.mutate] as const;
    const fromMutant = () => {
      const store = createMutantStore((state, { run }) => run?.(state), initial());
      return [store.state, (run) => store.dispatch({ type: "run", run })] as const;
    };

    it.each([
      ["a store ref", fromRef],
      ["a mutant store", fromMutant],
    ])("a new reader of %s's current sees nothing early", async (_, create) => {
      const [state, write] = create();
      write(() => {});
      createRoot((dispose) => (createRenderEffect(() => current(state), noop), dispose))();
      const finish = hold(() => write(change));
      const whole = show(() => current(state));
      expect(whole.value).toEqual(initial());
      write(toast);
      expect(whole.value).toEqual(after(toast));
      await finish();
      expect(whole.value).toEqual(after(toast, change));
      write(toast);
      expect(whole.value).toBe(current(state));
    });

    it("a new lazyEffect waits for it", async () => {
      const ref = createStoreRef(initial());
      const finish = hold(() => ref.mutate(change));
      let saved;
      inRoot(() => lazyEffect(() => (saved = ref.unwrap()), [ref]));
      ref.mutate(toast);
      flush();
      expect(saved).toBe(undefined);
      await finish();
      flush();
      expect(saved).toEqual(after(toast, change));
    });
  });

  it.each([
    ["Solid's own effect", 0, (ref) => createEffect(() => deep(ref()), noop)],
    ["a store ref's on", 0, (ref) => ref.on(noop)],
    ["lazyEffect", 0, (ref) => lazyEffect(noop, [ref])],
    ["a lens's on", 1, (ref) => createLens(ref, "id").on(noop)],
    ["effect", 1, (ref) => effect(noop, [ref])],
  ])("with %s, a toast shows as %i", async (_, shown, listen) => {
    const ref = createStoreRef({ id: 0, toast: 0 });
    inRoot(() => listen(ref));
    const toast = show(() => ref().toast);
    const finish = hold(() => ref("id", 1));
    ref("toast", 1);
    expect(toast.value).toBe(shown);
    await finish();
    expect(toast.value).toBe(1);
  });

  it("a lens and a handler read what it holds, and hold up no other write", async () => {
    const ref = createStoreRef({ id: 0, toast: 0 });
    const lens = createLens(ref, "id");
    const [store, dispatch] = createReducer(
      (set, store) => ({ load: () => set("id", 1), toast: () => set("toast", store.id) }),
      { id: 0, toast: 0 },
    );
    const toasts = show(() => [ref().toast, store.toast]);
    const finish = hold(() => (lens(1), dispatch("load")));
    ref("toast", lens());
    dispatch("toast");
    expect(toasts.value).toEqual([1, 1]);
    await finish();
  });
});
