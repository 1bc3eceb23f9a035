import { expect, it } from "vitest";
import { createStore, settled } from "#testing";
import { wrapFluentStore } from "@x/fluent";
import { createReducer } from "@x/reducer";
import { createStoreRef, current } from "@x/ref";

const createPlain = () => createStore({ rows: [{ n: 0 }] })[0];

it("a store ref starts from a plain store, or from a part of one", () => {
  const [whole, row] = [createStoreRef(createPlain()), createStoreRef(createPlain().rows[0]!)];
  whole("rows", 0, "n", 1);
  expect(current(whole()).rows[0]!.n).toBe(1);
  whole.mutate(({ rows }) => void rows[0]!.n++);
  row("n", 3);
  expect([settled(whole()).rows[0]!.n, row().n]).toEqual([2, 3]);
});

it("a reducer starts from a plain store", () => {
  const [state, dispatch] = createReducer(
    (set) => ({ raise: () => set("rows", 0, "n", 1) }),
    createPlain(),
  );
  dispatch("raise");
  expect(settled(state).rows[0]!.n).toBe(1);
});

it("a part of a store can be wrapped, with a setter for its path", () => {
  const ref = createStoreRef({ user: { n: 0 } });
  const [, write] = wrapFluentStore(ref().user, (...path) => ref("user", ...path));
  write.n(1);
  expect(settled(ref).unwrap()).toEqual({ user: { n: 1 } });
});
