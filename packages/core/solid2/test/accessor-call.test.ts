import {
  action,
  createDeferred,
  createMemo,
  createProjection,
  createRoot,
  createSignal,
  flush,
  untrack,
} from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, isDev, nextTask, observe } from "#testing";
import { createSignalRef } from "@x/ref";

/** A memo as Solid makes one while it hydrates: it has an id, and a function of Solid's own. */
const createHydratedMemo = (compute, options?) =>
  createRoot(() => createMemo((previous) => compute(previous), options), { id: "page" });

describe("a memo of the user's own", () => {
  it("writes its previous value to a ref", () => {
    const [count, last] = [createSignalRef(1), createSignalRef<unknown>("unset")];
    const memo = inRoot(() => createMemo((previous) => (last(previous), count())));
    const reader = observe(() => [memo(), last()]);
    count(2);
    flush();
    count(3);
    expect([reader.seen[0], reader.value]).toEqual([
      [1, undefined],
      [3, 2],
    ]);
  });

  it("clears a ref, and does not subscribe to it", () => {
    const error = createSignalRef<string | undefined>("old");
    let runs = 0;
    observe(inRoot(() => createMemo((last) => (error(undefined), (runs = (last ?? 0) + 1)))));
    expect(error()).toBe(undefined);
    error("new");
    flush();
    expect([error(), runs]).toEqual(["new", 1]);
  });
});

describe.each([
  ["createDeferred", createDeferred],
  ["a hydrated memo", createHydratedMemo],
])("%s", (_, create) => {
  it("reads a ref, whatever it has held", async () => {
    const ref = createSignalRef<unknown>(0);
    const reader = observe(inRoot(() => create(ref)));
    const values = [undefined, NaN, null, { n: 1 }, false];
    for (const value of values) {
      ref.set(value);
      flush();
    }
    // These runs start from a value that is not shown yet.
    const held = [undefined, "held", "last"];
    await action(function* () {
      for (const value of held) {
        ref.set(value);
        yield nextTask();
      }
    })();
    expect([reader.seen, ref()]).toEqual([[0, ...values, ...held], "last"]);
  });

  it("reads a ref from its loadingValue, and one that holds a promise", async () => {
    const ref = createSignalRef<unknown>(Promise.resolve("first"));
    const reader = observe(inRoot(() => create(ref, { loadingValue: "loading" })));
    await nextTask();
    ref("second");
    expect([reader.seen, ref()]).toEqual([["loading", "first", "second"], "second"]);
  });

  it("writes from a function that clears a ref first", () => {
    const [id, setId] = createSignal(1);
    const status = createSignalRef<string | undefined>();
    const seen: unknown[] = [];
    const load = () => {
      status(undefined);
      seen.push(untrack(status));
      if (id() > 1) status("loading");
      return id();
    };
    observe(inRoot(() => create(load)));
    for (const next of [2, 3]) {
      setId(next);
      flush();
    }
    expect([seen, status()]).toEqual([[undefined, undefined, undefined], "loading"]);
  });

  it.each([
    ["clears it", (status) => void status(undefined)],
    ["clears it and then writes", (status) => (status(undefined), status("a"), status("b"))],
  ])("warns of the call that was lost where a function %s", async (_, load) => {
    const warn = vi.mocked(console.warn).mockImplementation(() => {});
    const status = createSignalRef<string | undefined>("old");
    observe(inRoot(() => create(() => load(status))));
    await nextTask();
    expect(warn.mock.calls).toEqual(isDev ? [[expect.stringContaining("ref.set")]] : []);
  });
});

it("a hydrated memo reads a ref after it was itself written", () => {
  const ref = createSignalRef("a");
  const [draft, setDraft] = createRoot(
    () => createSignal((previous) => (ref as (previous: unknown) => unknown)(previous)),
    { id: "page" },
  );
  const reader = observe(draft);
  setDraft("typed");
  flush();
  ref("b");
  expect([reader.seen, ref()]).toEqual([["a", "typed", "b"], "b"]);
});

it("a projection writes a row of its draft to a ref", () => {
  const [id, first] = [createSignalRef(1), createSignalRef<unknown>(null)];
  const fill = (draft) => {
    draft.rows = id() ? [{ id: id() }] : [];
    first(draft.rows[0] ?? "none");
  };
  const list = inRoot(() => createProjection(fill, { rows: [] }));
  const reader = observe(() => (list.rows, JSON.stringify(first())));
  expect(reader.value).toBe('{"id":1}');
  id(0);
  expect(reader.value).toBe('"none"');
});
