import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkExamples } from "../src/examples/check-examples.ts";
import { findExamples } from "../src/examples/find-examples.ts";
import { MAJORS, publicPackages, ROOT } from "../../../config/workspace.ts";
import { sharedProject } from "./shared-project.ts";

const pages = [
  "README.md",
  ...publicPackages().map(({ id }) => `packages/${id}/README.md`),
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].filter((page) => existsSync(join(ROOT, page)));

it.each(MAJORS)("the docs' examples for %s compile, and give what they state", async (major) => {
  const examples = pages.flatMap((page) =>
    findExamples(page, readFileSync(join(ROOT, page), "utf8")),
  );
  expect(examples.map((example) => example.major)).toContain(major);
  expect(await checkExamples(sharedProject(major), examples)).toEqual([]);
});
