import { expect, it, vi } from "vitest";
import { connectDevtools, persist } from "@x/mutant";
import { createRunner } from "./run.ts";

it("does nothing on the server, where a storage would be shared between requests", () => {
  const storage = { getItem: vi.fn(), setItem: vi.fn(), removeItem: vi.fn() };
  const { store, run } = createRunner({ n: 0 });
  const { flush, clear, dispose } = persist(store, { key: "app", storage });
  run((state) => state.n++);
  for (const call of [flush, clear, dispose, connectDevtools(store)]) call();
  for (const method of Object.values(storage)) expect(method).not.toHaveBeenCalled();
});
