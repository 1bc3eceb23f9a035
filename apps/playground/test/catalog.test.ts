import { expect, test } from "vitest";
import { catalog } from "../src/site/catalog.ts";
import { packages } from "../src/site/packages.ts";
import { importsOf } from "../src/workbench/imports.ts";
import { filesOf, sourceOf } from "./sources.ts";

// ESLint refuses an unused import, so to import a name is to use it.
test.each(packages)("the demos of $id use every export of its build", async ({ id }) => {
  const exported = Object.keys(await import(`@x/${id}`));
  const used = filesOf(id).flatMap((file) => importsOf(sourceOf(`${id}/${file}`), `@x/${id}`));
  expect(exported).not.toEqual([]);
  expect(exported.filter((name) => !used.includes(name))).toEqual([]);
});

test.each(packages)("the board uses $id", ({ id }) => {
  const used = filesOf("board").flatMap((file) => importsOf(sourceOf(`board/${file}`), `@x/${id}`));
  expect(used).not.toEqual([]);
});

test.each(Object.entries(catalog))("the %s page shows every file in its folder", (page, demos) => {
  const listed = demos.flatMap((demo) => demo.files ?? `${demo.id}.tsx`);
  expect(listed.sort()).toEqual(filesOf(page).sort());
});
