import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { compile } from "../src/examples/compile.ts";
import { findExamples, type Example } from "../src/examples/find-examples.ts";
import { runExamples } from "../src/examples/run-examples.ts";
import { assertStatedResults } from "../src/examples/stated-results.ts";
import { tarballOf } from "../../../config/pack.ts";
import { createProject, SOLID } from "../../../config/project.ts";
import { typeCheck } from "../src/type-check.ts";
import { MAJORS, publicPackages, type Major, type Package } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { sharedProject } from "./shared-project.ts";

const packages = publicPackages();

function folderOf({ id }: Package, major: Major): string {
  return join(inject("scratch"), `${id}-on-${major}`);
}

/** The first example of the installed README, with the imports that `major` needs. */
function firstExample(item: Package, major: Major, suffix: string): Example {
  const page = join(folderOf(item, major), "node_modules", item.name, "README.md");
  const [example] = findExamples(`packages/${item.id}/README.md`, readFileSync(page, "utf8"));
  if (!example) throw new Error(`The README of ${item.name} has no example.`);
  const code = example.code
    .replaceAll(`"${item.name}"`, `"${item.name}${suffix}"`)
    .replaceAll('"solid-js/web"', `"${SOLID[major].web}"`)
    .replaceAll('"solid-js/store"', major === "solid2" ? '"solid-js"' : "$&");
  return { ...example, code: code + mounting(code, major) };
}

/** An example that exports a component would otherwise run none of it. */
function mounting(code: string, major: Major): string {
  const component = /^export default function (\w+)/m.exec(code)?.[1];
  if (!component) return "";
  return `import { render as mount } from "${SOLID[major].web}";
    mount(() => <${component} />, document.body);
    document.body.textContent !== ""; // => true
  `;
}

beforeAll(async () => {
  for (const item of packages) {
    const tarball = tarballOf(item, inject("scratch"));
    await Promise.all(
      MAJORS.map((major) => createProject({ folder: folderOf(item, major), major }, [tarball])),
    );
  }
});

describe.each([
  { way: "Solid 1.9", major: "solid1", suffix: "", conditions: [] },
  { way: "Solid 2 through /solid2", major: "solid2", suffix: "/solid2", conditions: [] },
  { way: "Solid 2 through the condition", major: "solid2", suffix: "", conditions: ["solid2"] },
] satisfies { way: string; major: Major; suffix: string; conditions: string[] }[])(
  "each package, installed alone on $way,",
  ({ major, suffix, conditions }) => {
    it.each(["nodenext", "bundler"] as const)(
      "has a first example that compiles: %s",
      (resolution) => {
        const files = packages.flatMap((item) => {
          const { language, code } = firstExample(item, major, suffix);
          return writeFiles(folderOf(item, major), { [`example.${language}`]: code });
        });
        expect(typeCheck(files, { major, resolution, conditions })).toEqual([]);
      },
    );

    it("has a first example that runs, and gives what it states", async () => {
      // On Solid 2 a write shows after the flush, which an example for Solid 1.9 does not call.
      const [settle, imports] =
        major === "solid2" ? ["settle()", 'import { flush as settle } from "solid-js";'] : [];
      const examples = packages.map((item) => {
        const example = firstExample(item, major, suffix);
        return { item, ...example, ...assertStatedResults(example, settle) };
      });
      expect(examples.filter(({ lines }) => lines.length === 0)).toEqual([]);
      const compiler = sharedProject(major);
      const sources = examples.flatMap(({ item, language, code }) =>
        writeFiles(compiler.folder, { [`${item.id}.${language}`]: code + (imports ?? "") }),
      );
      const compiled = await compile(compiler, "browser", sources);
      const jobs = examples.map(({ item, page, line, lines }, index) => {
        const [file] = writeFiles(folderOf(item, major), { "example.js": compiled[index]! });
        return { file: file!, page, line, lines };
      });
      expect(await runExamples(jobs, "browser", conditions)).toEqual([]);
    });
  },
);
