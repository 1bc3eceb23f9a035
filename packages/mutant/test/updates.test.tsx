import { render } from "@solidjs/testing-library";
import { createSignal, For } from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, isCollected, observe, onChange, settle, settled } from "#testing";
import {
  createMutantStore,
  createStructuredSelector,
  Provider,
  useDispatch,
  useSelector,
  useStore,
  useStructuredSelector,
} from "@x/mutant";
import { createRunner, fail } from "./run.ts";

const create = () =>
  createRunner({
    a: 0,
    b: 0,
    rows: [{ n: 1 }, { n: 2 }],
    byId: new Map([1, 2].map((id) => [id, { done: false }])),
  });
type State = ReturnType<typeof create>["store"]["state"];

describe("readers", () => {
  it("rerun once, and only for what changed", () => {
    const { store, action } = create();
    const { state } = store;
    const reads = [
      () => state.a + state.b,
      () => state.rows[0]!.n,
      () => state.byId.get(1)!.done,
      () => state.byId.get(2)!.done,
    ];
    const readers = reads.map(observe);
    store.dispatch([
      action((state) => (state.a++, state.rows[0]!.n++, state.rows[0]!.n--)),
      (dispatch) => dispatch(action((state) => (state.b++, (state.byId.get(2)!.done = true)))),
    ]);
    expect(readers.map((reader) => reader.reruns)).toEqual([1, 0, 0, 1]);
  });

  it("hear nothing of a failed action, and keep the pending writes before it", () => {
    const { store, run } = create();
    const rows = [...store.state.rows];
    const readers = [
      observe(() => store.state.a),
      observe(() => [...store.state.rows, ...store.state.byId]),
    ];
    run((state) => state.a++);
    expect(() =>
      run((state) => (state.a++, state.rows.reverse(), state.byId.clear(), fail())),
    ).toThrow();
    expect([readers[0]!.seen, readers[1]!.reruns]).toEqual([[0, 1], 0]);
    rows.forEach((row, index) => expect(store.state.rows[index]).toBe(row));
  });

  it("of other keys stay when a Redux reducer returns a new root", () => {
    const { store, run } = create();
    const reader = observe(() => store.state.rows);
    run((state) => ({ ...state, a: 1 }));
    expect([reader.reruns, store.state.a]).toEqual([0, 1]);
  });

  it("keep their DOM rows through a reorder", () => {
    const { store, run } = create();
    const { container } = render(() => (
      <For each={store.state.rows}>{(row) => <p>{row.n}</p>}</For>
    ));
    const first = container.firstChild;
    run((state) => state.rows.reverse());
    expect(settled(container).lastChild).toBe(first);
  });
});

it("a dispatch subscribes to nothing, in its thunk or its effect either", () => {
  const { store, run, action } = create();
  store.replaceEffect((state) => state.a);
  const caller = observe(() =>
    store.dispatch([(_, state) => state.a, action((state) => (state.b = state.a))]),
  );
  run((state) => state.a++);
  expect(caller.reruns).toBe(0);
});

it("dispatches from a component body and from an effect", () => {
  const [tick, setTick] = createSignal(0);
  const state = inRoot(() => {
    const { store, run } = create();
    run((state) => state.a++);
    onChange(tick, () => run((state) => state.a++));
    return store.state;
  });
  settle();
  setTick(1);
  expect(observe(() => state.a).value).toBe(3);
});

it("ends a subscription with its owner", () => {
  const { store, run } = create();
  const listener = vi.fn();
  inRoot((dispose) => (store.subscribe(listener), dispose))();
  run((state) => state.a++);
  expect(listener).not.toHaveBeenCalled();
});

it("lets go of a removed object, and of a payload", async () => {
  const { store, run } = create();
  const references = [new WeakRef(store.state.byId.get(1)!), new WeakRef({ n: 3 })] as const;
  run(
    (state) => (
      state.rows.push(references[1].deref()!),
      (state.byId.get(1)!.done = true),
      state.byId.delete(1)
    ),
  );
  settle();
  expect([await isCollected(references[0]), await isCollected(references[1])]).toEqual([
    true,
    true,
  ]);
  expect(store.state.rows).toHaveLength(3);
});

it("lets go of the initial state", async () => {
  const reference = new WeakRef({ n: 1 });
  const store = createMutantStore(() => {}, reference.deref()!);
  expect([await isCollected(reference), store.state.n]).toEqual([true, 1]);
});

describe("hooks", () => {
  /** Calls `use` in a component under a Provider. */
  function under<T>(store: ReturnType<typeof create>["store"], use: () => T): T {
    let result: T;
    const Probe = () => ((result = use()), null);
    render(() => (
      <Provider store={create().store}>
        <Provider store={store}>
          <Probe />
        </Provider>
      </Provider>
    ));
    return result!;
  }

  it("find the nearest Provider", () => {
    const { store, action } = create();
    const [found, dispatch] = under(store, () => [useStore(), useDispatch()] as const);
    dispatch(action((state) => state.a++));
    expect(found).toBe(store);
    expect(store.snapshot().a).toBe(1);
  });

  it("memoise a selector, by equals if given", () => {
    const { store, run } = create();
    const selectors = under(store, () => [
      useSelector((state: State) => state.a > 5),
      useSelector(
        (state: State) => [state.a],
        () => true,
      ),
      useSelector((state: State) => state.a),
    ]);
    const readers = selectors.map((selector) => observe<unknown>(selector));
    run((state) => state.a++);
    expect(readers.map((reader) => reader.reruns)).toEqual([0, 0, 1]);
  });

  it("memoise each part of a structured selector alone", () => {
    const { store, run } = create();
    const parts = { a: (state: State) => state.a, big: (state: State) => state.a > 5 };
    const reusable = createStructuredSelector(parts);
    const results = under(store, () => [
      useStructuredSelector(parts),
      useStructuredSelector(reusable),
      useSelector(reusable)(),
    ]);
    const readers = results.map((result) => observe(() => result.big));
    run((state) => state.a++);
    expect(readers.map((reader) => reader.reruns)).toEqual([0, 0, 0]);
    for (const result of [...results, reusable(store.state)])
      expect({ ...result }).toEqual({ a: 1, big: false });
  });

  it("share a store that is made in the Provider's own attribute", () => {
    const stores = new Set();
    const Probe = () => (stores.add(useStore()).add(useStore()), null);
    render(() => (
      <Provider store={create().store}>
        <Probe />
      </Provider>
    ));
    expect(stores.size).toBe(1);
  });

  it("follow a Provider whose store is swapped", () => {
    const [store, setStore] = createSignal(createRunner(1).store);
    const Count = () => {
      const count = useSelector((state: number) => state);
      return <>{count()}</>;
    };
    const { container } = render(() => (
      <Provider store={store()}>
        <Count />
      </Provider>
    ));
    setStore(createRunner(2).store);
    expect(settled(container).textContent).toBe("2");
  });

  it.each([useStore, useDispatch, () => useSelector(String), () => useStructuredSelector({})])(
    "name Provider when there is none",
    (use) => inRoot(() => expect(use).toThrow(/<Provider/)),
  );
});
