import { createMutantStore, persist } from "@x/mutant";

/** Call it in a component, so that each request has its own. */
export function createCart() {
  const store = createMutantStore(
    (cart, action) => {
      if (action.type === "add") cart.items.push(String(action.payload));
    },
    { items: [] as string[] },
  );
  persist(store, { key: "cart" });
  return store;
}

declare module "@x/mutant" {
  interface Register {
    store: ReturnType<typeof createCart>;
  }
}
