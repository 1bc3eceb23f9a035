import { createMemo, createSignal } from "solid-js";
import type { Signal } from "solid-js";
import { expectTypeOf, it } from "vitest";
import { createStore } from "#testing";
import {
  computed,
  createEvent,
  createLens,
  createSelectors,
  createSignalRef,
  createStoreRef,
} from "@x/ref";
import { wrapSignalRef, wrapStoreRef } from "@x/ref";
import type { ISignalRef, IStoreRef } from "@x/ref";

type Tree = { label: string; children: Tree[]; parent?: Tree };
const initial = {
  address: { city: "" },
  tags: [""],
  pair: [1, ""] as [number, string],
  when: new Date(),
};

it("infers signal refs", () => {
  const count = createSignalRef(0);
  expectTypeOf(count).toEqualTypeOf<ISignalRef<number>>();
  expectTypeOf(wrapSignalRef(...createSignal(0))).toEqualTypeOf<ISignalRef<number>>();
  expectTypeOf(createSignalRef<string>()()).toEqualTypeOf<string | undefined>();
  expectTypeOf(count.derived(String)()).toEqualTypeOf<string>();
  expectTypeOf(createMemo(count)()).toEqualTypeOf<number>();
  // @ts-expect-error -- wrong value
  count("1");
  // @ts-expect-error -- undefined is a write
  count(undefined);
  // @ts-expect-error -- read-only
  computed(count).value = 1;
  // @ts-expect-error -- wrong payload
  createEvent<string>()(1);
});

it("infers store refs", () => {
  const ref = createStoreRef(initial);
  expectTypeOf(ref()).toEqualTypeOf<typeof initial>();
  expectTypeOf(wrapStoreRef(...createStore({ n: 1 }))).toEqualTypeOf<IStoreRef<{ n: number }>>();
  ref("address", "city", (city) => city.trim());
  ref((state) => ({ tags: [state.address.city] }));
  ref.value = { tags: [] };
  ref.value.tags.at(0);
  // @ts-expect-error -- wrong value
  ref("address", "city", 1);
  // @ts-expect-error -- unknown key
  ref.update("nope", 1);
});

it("checks lens paths", () => {
  const ref = createSignalRef(initial);
  expectTypeOf(createLens(ref, "address.city")()).toEqualTypeOf<string>();
  expectTypeOf(createLens(ref, "pair.0")()).toEqualTypeOf<number>();
  expectTypeOf(
    createLens(createStoreRef(initial), ["tags", 0 as number])(),
  ).toEqualTypeOf<string>();
  expectTypeOf(createLens(createLens(ref, "address"), "city")()).toEqualTypeOf<string>();
  expectTypeOf(
    createLens(createSignalRef({} as Record<string, number>), "any")(),
  ).toEqualTypeOf<number>();
  createLens(ref, "tags", { equals: (a, b) => a.length === b.length });
  const tree = createSignalRef({} as Tree);
  expectTypeOf(createLens(tree, "children.0.children.1.label")()).toEqualTypeOf<string>();
  expectTypeOf(createLens(tree, "parent.label")()).toEqualTypeOf<string | undefined>();
  // @ts-expect-error -- unknown key
  createLens(ref, "address.town");
  // @ts-expect-error -- unknown key
  createLens(ref, ["address", "town"]);
  // @ts-expect-error -- a Date is opaque
  createLens(ref, "when.getTime");
});

it("infers selectors", () => {
  const ref = createStoreRef(initial);
  const fields = createSelectors(ref, {
    city: "address.city",
    first: ["tags", 0],
    tags: { path: "tags", equals: (a, b) => a.length === b.length },
  });
  expectTypeOf(fields).toEqualTypeOf<{ city: string; first: string; tags: string[] }>();
  // @ts-expect-error -- unknown key
  createSelectors(ref, { city: "address.town" });
  // @ts-expect-error -- unknown key
  createSelectors(ref, { city: { path: "nope" } });
});

it("gives Solid's own Signal as raw", () => {
  expectTypeOf(createSignalRef(0).raw).toEqualTypeOf<Signal<number>>();
});
