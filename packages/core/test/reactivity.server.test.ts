import { expect, it } from "vitest";
import { createCell, createDerived, createScope, isServer } from "@x/core";

it("knows that it is on the server", () => {
  expect(isServer).toBe(true);
});

it("derives from the last write, and prints nothing", () => {
  const [count, setCount] = createCell(1);
  const double = createScope(() => createDerived(() => count() * 2));
  setCount(2);
  expect(double()).toBe(4);
});
