// `produce`, `createResource` and `unwrap`'s raw objects exist on Solid 1 alone.
import { createResource } from "solid-js";
import { createStore, produce, unwrap } from "solid-js/store";
import { expect, it, vi } from "vitest";
import { inRoot, observe } from "#testing";
import { createFluentStore, wrapFluentStore } from "@x/fluent";
import { createReducer } from "@x/reducer";
import { createSignalRef } from "@x/ref";

it("takes produce in a reducer's setter", () => {
  const [store, dispatch] = createReducer(
    (set) => ({
      add: (n: number) =>
        set(
          "rows",
          produce((rows) => rows.push({ n })),
        ),
    }),
    { rows: [{ n: 0 }] },
  );
  const first = observe(() => store.rows[0]!.n);
  dispatch("add", 1);
  expect(unwrap(store)).toEqual({ rows: [{ n: 0 }, { n: 1 }] });
  expect(first.reruns).toBe(0);
});

it("reads a ref that is the source of a resource", async () => {
  const id = createSignalRef(1);
  const [row] = inRoot(() => createResource(id, async (id) => `row ${id}`));
  id(2);
  await vi.waitFor(() => expect(row()).toBe("row 2"));
  expect(id()).toBe(2);
});

it("moves a part of the state without Solid walking it", () => {
  const [store, setStore] = createStore({ from: [{ n: 1 }], to: [] as object[] });
  const ownKeys = vi.fn(Reflect.ownKeys);
  unwrap(store).from.push(new Proxy({ n: 2 }, { ownKeys }));
  wrapFluentStore(store, setStore)[1].to(store.from);
  expect(store.to).toBe(store.from);
  expect(ownKeys).not.toHaveBeenCalled();
});

it("keeps the identity of rows that an updater is given raw", () => {
  const [read, write] = createFluentStore({ rows: [{ n: 1 }] });
  const row = read.rows[0];
  write.rows(() => [...unwrap(read).rows, { n: 2 }]);
  expect(read.rows[0]).toBe(row);
});
