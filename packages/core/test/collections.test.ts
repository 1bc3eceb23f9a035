import { expect, it } from "vitest";
import { isCollected, observe, settle } from "#testing";
import { createHome, createState, removeKey, runUpdate, withCollections, writeKey } from "@x/core";

function setup<T extends object>(initial: T) {
  const node = createState(initial, withCollections(createHome(false)));
  return {
    collection: node as T,
    put: (key: unknown, value?: unknown) => runUpdate(() => writeKey(node, key as string, value)),
    remove: (key: unknown) => runUpdate(() => removeKey(node, key as string)),
  };
}

it("reruns each reader of a Map for its own aspect alone", () => {
  const { collection: map, put, remove } = setup(new Map([["a", 1]]));
  const readers = [
    observe(() => map.get("a")),
    observe(() => map.has("a")),
    observe(() => map.get("b")),
    observe(() => map.size),
    observe(() => [...map.keys()]),
    observe(() => [...map]),
  ];
  const reruns = () => readers.map((reader) => reader.reruns);
  put("a", 1);
  expect(reruns()).toEqual([0, 0, 0, 0, 0, 0]);
  put("a", 2);
  expect(reruns()).toEqual([1, 0, 0, 0, 0, 1]);
  put("b", 3);
  expect(reruns()).toEqual([1, 0, 1, 1, 1, 2]);
  remove("a");
  expect(reruns()).toEqual([2, 1, 1, 2, 2, 3]);
  expect(readers[5]!.value).toEqual([["b", 3]]);
});

it("tracks a Set by member, and through forEach", () => {
  const { collection: set, put } = setup(new Set([1]));
  const has = observe(() => set.has(2));
  const each = observe(() => set.forEach(() => {}));
  put(1);
  put(3);
  expect([has.reruns, each.reruns]).toEqual([0, 1]);
  put(2);
  expect(has.seen).toEqual([false, true]);
});

it("passes for the native class, and refuses its mutating methods", () => {
  const { collection: map } = setup(new Map([["a", 1]]));
  expect(map).toBeInstanceOf(Map);
  expect(map).toEqual(new Map([["a", 1]]));
  expect(() => map.set("a", 2)).toThrow(/This Map is read-only\. Call set\(\)/);
  expect(() => map.clear()).toThrow(/read-only/);
  expect(() => setup(new Set()).collection.add(1)).toThrow(/This Set is read-only/);
  expect(map.get("a")).toBe(1);
});

it("lets go of an absent key when its last reader leaves", async () => {
  const { collection: map } = setup(new Map<object, number>());
  const reference = new WeakRef({});
  observe(() => map.get(reference.deref()!)).stop();
  settle();
  expect(await isCollected(reference)).toBe(true);
  expect(map.size).toBe(0);
});
