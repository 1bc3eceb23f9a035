import { describe, expect, it } from "vitest";
import { createStore, produce, settled } from "#testing";
import { createFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import { createLens, createSignalRef, createStoreRef, wrapStoreRef } from "@x/ref";

const createPage = () => ({
  get name() {
    return this.user.name;
  },
  user: null,
  visits: 0,
});
const visit = (page) => void page.visits++;

describe("a getter that throws does not stop a write beside it", () => {
  it.each(
    Object.entries({
      "by mutate": () => {
        const ref = createStoreRef(createPage());
        ref.mutate(visit);
        return ref;
      },
      "by mutate, in a wrapped store": () => {
        const ref = wrapStoreRef(...createStore(createPage()));
        ref.mutate(visit);
        return ref;
      },
      "by a mutator": () => {
        const store = createMutantStore((page, { type }) => {
          if (type === "visit") visit(page);
        }, createPage());
        store.dispatch({ type: "visit" });
        return () => store.state;
      },
      "by an updater that changes its argument": () => {
        const [read, write] = createFluentStore({ page: createPage() });
        write.page(produce(visit));
        return () => read.page;
      },
      "by a lens on a signal ref": () => {
        const lens = createLens(createSignalRef({ page: createPage() }), "page");
        lens.mutate(visit);
        return lens;
      },
    }),
  )("%s", (_, write) => {
    expect(settled(write())().visits).toBe(1);
  });
});
