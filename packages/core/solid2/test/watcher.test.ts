import {
  createEffect,
  createMemo,
  createRenderEffect,
  createSignal,
  createStore,
  flush,
} from "solid-js";
import { describe, expect, it, vi } from "vitest";
import { inRoot, nextTask, observe } from "#testing";
import { createStoreRef, wrapStoreRef } from "@x/ref";

describe("a store ref's on", () => {
  it("is called in the flush of the write, once the page shows it", () => {
    const ref = createStoreRef({ n: 0 });
    const calls: string[] = [];
    inRoot(() => {
      ref.on(({ n }) => calls.push(`heard ${n}`));
      createRenderEffect(
        () => ref().n,
        (n) => void calls.push(`shown ${n}`),
      );
    });
    ref("n", 1);
    flush();
    expect(calls).toEqual(["shown 0", "shown 1", "heard 1"]);
  });

  it("starts from a write that waits for the flush", () => {
    const ref = createStoreRef({ n: 0 });
    const listener = vi.fn();
    ref("n", 1);
    inRoot(() => ref.on(listener));
    flush();
    ref("n", 2);
    flush();
    expect(listener.mock.calls).toEqual([[{ n: 2 }, { n: 1 }]]);
  });

  it("is called while a fetch that an effect started is pending", async () => {
    const [ref, listener] = [createStoreRef({ n: 0 }), vi.fn()];
    const [query, setQuery] = createSignal(0);
    inRoot(() => {
      ref.on(listener);
      createEffect(
        () => ref().n,
        (n) => void setQuery(n),
      );
    });
    observe(inRoot(() => createMemo(() => query() && new Promise(() => {}))));
    ref("n", 1);
    await nextTask();
    expect(listener.mock.calls).toEqual([[{ n: 1 }, { n: 0 }]]);
  });

  it("waits for a store that is loading, and starts from what it loads", async () => {
    const [id, setId] = createSignal(1);
    const ref = inRoot(() => wrapStoreRef(...createStore(async () => ({ n: id() }), { n: 0 })));
    const listener = vi.fn();
    inRoot(() => ref.on(listener));
    await nextTask();
    setId(2);
    await nextTask();
    expect(listener.mock.calls).toEqual([[{ n: 2 }, { n: 1 }]]);
  });

  it.each(["from the start", "later"])(
    "logs the error of a getter that is put in %s, as an effect does, and goes on",
    (when) => {
      const error = vi.mocked(console.error).mockImplementation(() => {});
      const [n, setN] = createSignal(0);
      const memo = inRoot(() =>
        createMemo(() => {
          if (n() === 1) throw new Error("failed");
          return n();
        }),
      );
      const part = {
        get n() {
          return memo();
        },
      };
      const ref = createStoreRef({ part: when === "later" ? null : part });
      const listener = vi.fn();
      inRoot(() => ref.on(listener));
      flush();
      if (when === "later") ref("part", part);
      for (const next of [0, 1, 2]) {
        setN(next);
        flush();
      }
      expect(listener).toHaveBeenLastCalledWith({ part: { n: 2 } }, { part: { n: 0 } });
      expect(String(error.mock.calls)).toContain("failed");
    },
  );
});
