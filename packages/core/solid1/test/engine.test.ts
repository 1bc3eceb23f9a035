import { produce, reconcile } from "solid-js/store";
import { expect, it } from "vitest";
import { observe } from "#testing";
import { createStoreRef, current } from "@x/ref";

const create = () => createStoreRef({ rows: [1, 2].map((id) => ({ id, n: 0 })) });

it("takes reconcile on a draft, all or nothing", () => {
  const ref = create();
  const second = ref().rows[1];
  const next = [
    { id: 2, n: 5 },
    { id: 3, n: 0 },
  ];
  const reader = observe(() => second!.n);
  expect(() => ref.mutate((draft) => (reconcile(next)(draft.rows), JSON.parse("{")))).toThrow(
    SyntaxError,
  );
  expect([ref.unwrap(), reader.reruns]).toEqual([create().unwrap(), 0]);
  ref.mutate((draft) => void reconcile(next)(draft.rows));
  expect([ref.unwrap().rows, ref().rows[0] === second, reader.value]).toEqual([next, true, 5]);
});

it("shows in current what produce wrote", () => {
  const ref = create();
  const before = current(ref());
  ref(produce((state) => void state.rows[1]!.n++));
  expect([current(ref()).rows[1]!.n, current(ref()).rows[0] === before.rows[0]]).toEqual([1, true]);
});

it("tells a reader of `index in list` of a draft's pop", () => {
  const ref = create();
  const reader = observe(() => 1 in ref().rows);
  ref.mutate((draft) => void draft.rows.pop());
  expect(reader.seen).toEqual([true, false]);
});

it.each([
  ["a path", (ref: ReturnType<typeof create>) => ref("rows", 1, "n", 2)],
  ["a draft", (ref: ReturnType<typeof create>) => ref.mutate((d) => void d.rows[1]!.n++)],
])("shows a write by %s to a row that produce wrote before anyone read it", (_, write) => {
  const ref = create();
  ref(produce((state) => void state.rows[1]!.n++));
  write(ref);
  expect(observe(() => ref().rows[1]!.n).value).toBe(2);
});

it("keeps the identity of a row from reconcile that an updater returns before anyone read it", () => {
  const ref = create();
  ref("rows", reconcile([3, 4].map((id) => ({ id, n: 0 }))));
  const [third] = current(ref()).rows;
  ref("rows", (rows) => rows.filter(({ id }) => id === 3));
  expect(current(ref()).rows[0]).toBe(third);
});
