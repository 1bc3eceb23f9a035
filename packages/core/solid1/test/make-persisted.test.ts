// The manual's recipes for solid-primitives' `makePersisted`, which runs on Solid 1 alone.
import { makePersisted } from "@solid-primitives/storage";
import { createEffect, createRoot, createSignal } from "solid-js";
import type { Accessor, Setter } from "solid-js";
import { createStore } from "solid-js/store";
import { beforeEach, expect, it } from "vitest";
import { inRoot } from "#testing";
import { createFluentStore } from "@x/fluent";
import { createMutantStore, persist } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createStoreRef, wrapSignalRef } from "@x/ref";

type State = { todos: string[] };
type Recipe = (saved: Accessor<State>, save: Setter<State>) => { read(): unknown; add(): unknown };

const copyBack = (state: unknown, save: Setter<State>) =>
  createEffect(() => save(JSON.parse(JSON.stringify(state)) as State));

const recipes: Record<string, Recipe> = {
  "a fluent store"(saved, save) {
    const [state, write] = createFluentStore(saved());
    copyBack(state, save);
    return { read: () => state, add: () => write.todos.push("milk") };
  },
  "a reducer"(saved, save) {
    const [state, dispatch] = createReducer(
      (set) => ({ add: () => set("todos", 0, "milk") }),
      saved(),
    );
    copyBack(state, save);
    return { read: () => state, add: () => dispatch("add") };
  },
  "a store ref"(saved, save) {
    const ref = createStoreRef(saved());
    copyBack(ref(), save);
    return { read: () => ref(), add: () => ref("todos", 0, "milk") };
  },
  "a signal ref"(saved, save) {
    const ref = wrapSignalRef(saved, save);
    return { read: () => ref(), add: () => ref({ todos: ["milk"] }) };
  },
};

beforeEach(() => localStorage.clear());

it.each(Object.keys(recipes))("keeps %s", (name) => {
  const open = () =>
    inRoot(() => {
      const [saved, save] = makePersisted(createSignal<State>({ todos: [] }), { name: "app" });
      return recipes[name]!(saved, save);
    });
  open().add();
  expect(open().read()).toEqual({ todos: ["milk"] });
});

it("leaves text that persist adopts", () => {
  createRoot(() =>
    makePersisted(createStore<State>({ todos: [] }), { name: "app" })[1]("todos", ["milk"]),
  );
  const text = localStorage.getItem("app");
  const store = createMutantStore(() => {}, { todos: [] as string[] });
  inRoot(() => persist(store, { key: "app", adopt: (json) => json }));
  expect([store.snapshot(), localStorage.getItem("app.backup")]).toEqual([
    { todos: ["milk"] },
    text,
  ]);
});
