import { expectTypeOf, it } from "vitest";
import { createMutantStore, indexedDbStorage, persist } from "@x/mutant";

const store = createMutantStore(() => {}, { n: 0 });

it("takes a storage of either kind, and can be awaited", () => {
  const forage = {
    getItem: async (key: string): Promise<string | null> => key,
    setItem: async <T>(_key: string, value: T) => value,
    removeItem: async () => {},
  };
  for (const storage of [sessionStorage, indexedDbStorage(), forage]) {
    const { ready, isReady, flush, clear } = persist(store, { key: "app", storage });
    expectTypeOf([ready, flush(), clear()]).toEqualTypeOf<Promise<void>[]>();
    expectTypeOf(isReady()).toEqualTypeOf<boolean>();
  }
  // @ts-expect-error -- not called
  persist(store, { key: "app", storage: indexedDbStorage });
});

it("gives adopt the type that it asks for, and unknown otherwise", () => {
  persist(store, { key: "app", adopt: (json: { state: object }) => json.state });
  persist(store, { key: "app", adopt: (json) => expectTypeOf(json).toBeUnknown() });
});
