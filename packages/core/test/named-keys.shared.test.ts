import { expect, it } from "vitest";
import { settled } from "#testing";
import { createFluentStore, unwrap } from "@x/fluent";
import { createMutantStore, current } from "@x/mutant";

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

it("a copy of an array of primitives has them", () => {
  const [read] = createFluentStore({ page: Object.assign([1], { total: 40 }) });
  expect({ ...unwrap(read.page) }).toEqual({ 0: 1, total: 40 });
});

it("current has them, and follows a change in one", () => {
  const store = createMutantStore(
    ({ page }, { type }) => {
      if (type === "add") page.push(3);
      if (type === "next") page.links.next++;
    },
    { page: createPage() },
  );
  const first = current(store.state).page;
  store.dispatch({ type: "add" });
  const second = current(store.state).page;
  store.dispatch({ type: "next" });
  const links = current(store.state.page.links);
  const third = current(store.state).page;
  expect({ ...first }).toEqual({ ...createPage() });
  expect({ ...third }).toEqual({ 0: 1, 1: 2, 2: 3, total: 40, links: { next: 3 } });
  expect([second.links === first.links, third.links === links]).toEqual([true, true]);
});

it("current has them beside rows that change", () => {
  const rows = Object.assign([{ n: 0 }], { links: { next: 2 } });
  const [read, write] = createFluentStore({ rows });
  current(read);
  write.rows[0].n(1);
  const copy = current(read).rows;
  expect({ ...copy }).toEqual({ 0: { n: 1 }, links: { next: 2 } });
  expect(Object.isFrozen(copy.links)).toBe(true);
});
