// @x/mutant holds what is worth keeping: it is saved, and can be undone.
import { createHistory, createMutantStore, persist } from "@x/mutant";
import { createSignalRef } from "@x/ref";
import { onCleanup } from "solid-js";
import { mutator } from "./cards.ts";

export function createBoard() {
  const store = createMutantStore(mutator);

  const storageError = createSignalRef("");
  const saved = persist(store, {
    key: "x-board",
    version: 1,
    onError: (error) => storageError(`Storage problem. ${String(error)}`),
  });
  const history = createHistory(store, { limit: 50 });
  onCleanup(saved.dispose);
  onCleanup(history.dispose);

  return { store, history, storageError };
}

declare module "@x/mutant" {
  interface Register {
    store: ReturnType<typeof createBoard>["store"];
  }
}
