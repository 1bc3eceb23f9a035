import { createSignal } from "solid-js";
import { expectTypeOf, it } from "vitest";
import { toCell } from "@x/core";

it("takes the major's own signal", () => {
  expectTypeOf(toCell(createSignal(0))[0]()).toEqualTypeOf<number>();
});
