import { createDeferred, createMemo, createProjection, createSignal } from "solid-js";
import { expect, it } from "vitest";
import { inRoot } from "#testing";
import { createSignalRef, createStoreRef } from "@x/ref";

it.each([createSignalRef, createStoreRef])("createProjection reads a ref from $name", (create) => {
  const ref = (create as typeof createSignalRef)({ n: 1 });
  const projection = inRoot(() => createProjection(ref as never, { n: 0 }));
  expect([projection.n, ref().n]).toEqual([1, 1]);
  inRoot(() => ref({ n: 2 }));
  expect(ref().n).toBe(2);
});

it("a memo, a writable memo and createDeferred read a ref", () => {
  const ref = createSignalRef(1);
  const readers = inRoot(() => [createMemo(ref), createSignal(ref)[0], createDeferred(ref)]);
  expect([...readers, ref].map((read) => read())).toEqual([1, 1, 1, 1]);
});

it("a memo's own function clears a ref, and a projection inside it reads one", () => {
  const [error, user] = [createSignalRef<unknown>("old"), createSignalRef({ n: 1 })];
  const memo = inRoot(() =>
    createMemo((last) => (error(last), createProjection(user as never, { n: 0 }).n)),
  );
  expect([memo(), error(), user().n]).toEqual([1, undefined, 1]);
});

it("keeps a key whose updater wrote to it once, and deletes one whose updater did not", () => {
  const ref = createStoreRef<{ user?: { seen: boolean } }>({ user: { seen: false } });
  ref("user", (user) => void (user!.seen ||= true));
  expect(ref.unwrap()).toEqual({ user: { seen: true } });
  ref("user", (user) => (user!.seen ? undefined : user));
  expect(ref.unwrap()).toEqual({});
});
