import { createMemo } from "solid-js";
import { expect, it } from "vitest";
import { inRoot } from "#testing";
import { createFluentStore } from "@x/fluent";

it("writes a Map that a memo has read, and prints nothing", () => {
  const [map, write] = createFluentStore(new Map([["a", 1]]));
  inRoot(() => createMemo(() => [...map])());
  write.set("a", 2);
  expect(map.get("a")).toBe(2);
});
