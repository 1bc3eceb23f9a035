import { action, createStore as createSolidStore, DEV, deep, flush, snapshot } from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { isDev, observe, settled } from "#testing";
import { createFluentStore } from "@x/fluent";
import { createHistory, createMutantStore } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createStoreRef, current } from "@x/ref";

const createRow = (id) => ({ id, n: 0, tags: ["a", "b"], meta: { seen: false } });

/** A store whose actions carry their own recipe, which gets the draft and the payload. */
function createStore(count = 2) {
  const store = createMutantStore((state, { recipe, payload }) => void recipe?.(state, payload), {
    rows: Array.from({ length: count }, (_, id) => createRow(id)),
    total: 0,
  });
  return [store, (recipe, payload?) => store.dispatch({ type: "run", recipe, payload })] as const;
}

function expectWarning(text, body) {
  const warn = vi.mocked(console.warn).mockImplementation(() => {});
  body();
  expect(warn.mock.calls).toEqual(isDev ? [[expect.stringContaining(text)]] : []);
}

describe("a mutator's write to a row in its payload", () => {
  it.each([
    ["a key", (row) => row.n++],
    ["a new key", (row) => (row.extra = undefined)],
    ["a deletion", (row) => delete row.n],
    ["a nested key", (row) => (row.meta.seen = true)],
    ["a new object", (row) => (row.meta = { seen: [1] })],
    ["a push", (row) => row.tags.push("c")],
    ["a shift", (row) => row.tags.shift()],
    ["a second place", (row) => (row.same = row.meta)],
  ])("reaches the page, the state, a replica and undo: %s", (_, change) => {
    const [store, run] = createStore();
    const history = createHistory(store);
    const patches = vi.fn();
    store.subscribe(patches);
    const before = current(store.state);
    const expected = structuredClone(before);
    change(expected.rows[1]);
    expected.total++;

    run((state, { row }) => (change(row), state.total++), { row: store.state.rows[1] });
    const forms = () => [deep(settled(store).state), store.snapshot(), current(store.state)];
    expect(forms()).toStrictEqual([expected, expected, expected]);
    expect(patches.mock.lastCall![1]).toEqual([{ op: "replace", path: [], value: expected }]);
    history.undo();
    expect(forms()).toStrictEqual([before, before, before]);
  });

  it("is seen by the next mutator, before the flush", () => {
    const [store, run] = createStore();
    run((_, rows) => rows.forEach((row) => row.n++), [...store.state.rows]);
    run((state, row) => (state.total = state.rows[0].n + row.n), store.state.rows[1]);
    expect(settled(store).state.total).toBe(2);
  });

  it("is warned of if the mutator then throws", () => {
    const [store, run] = createStore();
    const fail = (_, row) => {
      row.n++;
      throw new Error("refused");
    };
    expectWarning('"n"', () => expect(() => run(fail, store.state.rows[0])).toThrow("refused"));
  });

  it("is warned of where the payload is too large to compare", () => {
    const [store, run] = createStore(500);
    expectWarning('"n" was assigned', () => run((_, rows) => rows[0].n++, store.state.rows));
  });
});

it("a payload that is only read changes nothing, and holds up no write", async () => {
  const [store, run] = createStore();
  const total = observe(() => store.state.total);
  let finish!: () => void;
  const done = action(function* () {
    run(({ rows }) => (rows[0].n++, rows[0].tags.pop()));
    yield new Promise<void>((resolve) => (finish = resolve));
  })();
  flush();
  const patches = vi.fn();
  store.subscribe(patches);
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  run((state) => state.total++, store.state.rows);
  run((state) => state.total++, { revoked: revoked.proxy });
  expect([total.value, patches.mock.calls.flatMap((call) => call[1]).length]).toEqual([2, 2]);
  finish();
  await done;
});

it("a payload that another store read first does not take back a pending write", () => {
  const [store, run] = createStore();
  const [other] = createSolidStore(snapshot(store.state).rows);
  const row = other[0];
  run(({ rows }) => rows[0].n++);
  run((state) => state.total++, [row, store.state.rows[0]]);
  expect([store.snapshot().rows[0].n, settled(store).state.rows[0].n]).toEqual([1, 1]);
});

describe("an assignment to the reader inside a write", () => {
  it("is warned of in a mutator", () => {
    const [store, run] = createStore();
    expectWarning("later mutators", () => run(() => store.state.total++));
  });

  it("is warned of where a ref's on would miss it", () => {
    const ref = createStoreRef({ n: 0, row: { n: 0 } });
    ref.on(() => {});
    expectWarning("on()", () => ref.mutate((draft) => void (draft.n++, ref().row.n++)));
  });

  it("is warned of in a handler and in $batch, once current is in use", () => {
    const [state, dispatch] = createReducer((_, store) => ({ add: () => store.n++ }), { n: 0 });
    const [read, write] = createFluentStore({ n: 0 });
    const assign = () => (dispatch("add"), write.$batch(() => (read as { n: number }).n++));
    assign();
    current([state, read]);
    const warn = vi.mocked(console.warn).mockImplementation(() => {});
    assign();
    expect([warn.mock.calls.length, settled(state).n, read.n]).toEqual([isDev ? 2 : 0, 2, 2]);
  });

  it.runIf(DEV)("is watched for beside a developer tool's own hook", () => {
    const hook = (DEV!.hooks.onStoreNodeUpdate = vi.fn());
    const [, run] = createStore();
    run((state) => state.total++);
    const after = DEV!.hooks.onStoreNodeUpdate;
    delete DEV!.hooks.onStoreNodeUpdate;
    expect([after, hook.mock.lastCall]).toEqual([hook, [expect.anything(), "total", 1, 0]]);
  });
});

it("a payload whose key was once a getter keeps that key's value", () => {
  const store = createMutantStore(
    ({ box }, { type }) => void (type === "fix" && (delete box.size, (box.size = 9))),
    {
      box: {
        get size() {
          return 1;
        },
      },
    },
  );
  store.dispatch([{ type: "fix" }, { type: "look", payload: store.state.box }]);
  expect([store.snapshot().box.size, settled(store).state.box.size]).toEqual([9, 9]);
});
