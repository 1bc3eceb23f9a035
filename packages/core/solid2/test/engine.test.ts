import {
  action,
  affects,
  createDeferred,
  createOptimisticStore,
  createProjection,
  createRenderEffect,
  createStore,
  flush,
  isPending,
  createMemo,
  onCleanup,
  reconcile,
  untrack,
  snapshot,
} from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, nextTask, observe, settled } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import {
  computed,
  createLens,
  createSignalRef,
  createStoreRef,
  current,
  effect,
  wrapStoreRef,
} from "@x/ref";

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

  it("keeps the rows that a write leaves alone", () => {
    const pair = createStore([{ n: 1 }, { n: 2 }, { n: 3 }], { shallow: true });
    const [[read, write], ref] = [wrapFluentStore(...pair), wrapStoreRef(...pair)];
    const last = read[2];
    write((rows) => rows.filter((row) => row.n > 0));
    ref.mutate((rows) => void (rows.shift(), rows[0]!.n++));
    expect([settled(read).map((row) => row.n), read[1] === last]).toEqual([[3, 3], true]);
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
