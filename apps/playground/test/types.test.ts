import { describe, expect, test } from "vitest";
import { collectDeclarations } from "../build/declarations.ts";
import { readManual } from "../build/manual.ts";
import { solid2Edits } from "../src/demos/solid2-edits.ts";
import type { Files } from "../src/sandbox/protocol.ts";
import { catalog } from "../src/site/catalog.ts";
import { diagnose } from "../src/typing/answers.ts";
import { createService } from "../src/typing/service.ts";
import { port } from "../src/workbench/port.ts";
import { sourceOf } from "./sources.ts";

const demos = Object.entries(catalog).flatMap(([page, entries]) =>
  entries.map(({ id, files = [`${id}.tsx`] }) => {
    const solid1 = Object.fromEntries(files.map((name) => [name, sourceOf(`${page}/${name}`)]));
    const ported = port(solid1, "solid1", (name) => solid2Edits[`${page}/${name}`] ?? []);
    return { name: `${page}/${id}`, ...ported.files };
  }),
);
const examples = readManual().flatMap((page) => page.examples);

describe.each(["solid1", "solid2"] as const)("the editor's TypeScript for %s", (major) => {
  const declarations = collectDeclarations(major);

  function errorsIn(files: Files): string[] {
    const sources = Object.fromEntries(Object.entries(files).map(([f, text]) => [`/a/${f}`, text]));
    const service = createService(
      major,
      (path) => declarations[path],
      () => sources,
    );
    return Object.keys(sources).flatMap((path) =>
      diagnose(service, path).map(
        (error) => `${path}:${error.range.start.line + 1} ${error.message}`,
      ),
    );
  }

  test.each(demos)("finds no error in $name", (demo) => {
    expect(errorsIn(demo[major])).toEqual([]);
  });

  test.each(examples.filter((one) => one.major === major))("finds no error in $id", ({ files }) => {
    expect(errorsIn(files)).toEqual([]);
  });

  test("knows the packages, the kit, JSX and this major", () => {
    const wrong = [
      'import { createFluentStore } from "@x/fluent"; import { Reader } from "#kit";',
      `import { ${major === "solid1" ? "flush" : "batch"} } from "solid-js";`,
      'createFluentStore({ n: 1 })[1].n("oops");',
      "<Reader label={1} value={1} />;",
      "<input onInput={(event) => event.currentTarget.vlaue} />;",
    ];
    const lines = errorsIn({ "a.tsx": wrong.join("\n") }).map((error) => /:(\d+)/.exec(error)?.[1]);
    expect(lines).toEqual(["2", "3", "4", "5"]);
  });
});

test("each edit for Solid 2 belongs to a demo", () => {
  for (const path of Object.keys(solid2Edits)) expect(sourceOf(path)).not.toBe("");
  expect(() => port({ "a.ts": "one" }, "solid1", () => [["two", "2"]])).toThrow(
    'a.ts has no "two"',
  );
});
