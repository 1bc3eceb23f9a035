import { expect, it } from "vitest";
import { settled } from "#testing";
import { createFluentStore, unwrap } from "@x/fluent";
import { createMutantStore } from "@x/mutant";

const createPage = () => Object.assign([1, 2], { total: 40, links: { next: 2 } });

it("an array keeps its named properties, which are copied too", () => {
  const page = createPage();
  const [read, write] = createFluentStore({ page: null });
  write.page(page);
  write.page.push(3);
  page.links.next = 0;
  const expected = { 0: 1, 1: 2, 2: 3, total: 40, links: { next: 2 } };
  expect([{ ...settled(read).page }, { ...unwrap(read).page }]).toEqual([expected, expected]);
});

it("a mutator reads them, also once the array was written", () => {
  const store = createMutantStore(
    ({ page }, { type }) => void (type === "add" && page.push(page.total + page.links.next++)),
    { page: createPage() },
  );
  store.dispatch([{ type: "add" }, { type: "add" }]);
  const expected = { 0: 1, 1: 2, 2: 42, 3: 43, total: 40, links: { next: 4 } };
  expect({ ...store.snapshot().page }).toEqual(expected);
  expect({ ...settled(store).state.page }).toEqual(expected);
});
