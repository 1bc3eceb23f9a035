import { cpSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeEach, describe, expect, inject, it } from "vitest";
import { run, tool } from "../../../config/command.ts";
import {
  checkChangesets,
  checkReadyToPublish,
  recordBuilds,
} from "../../../config/release/released-builds.ts";
import { MAJORS, publicPackages, ROOT } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";

let root: string;
beforeEach(() => {
  root = mkdtempSync(join(inject("scratch"), "workspace-"));
});

function addChangeset(name: string, type = "patch"): void {
  writeFiles(root, {
    [`.changeset/${name.slice(3)}.md`]: `---\n"${name}": ${type}\n---\n\nNews.\n`,
  });
}

it("a changeset names each package of this repository that has changed", () => {
  expect(() => checkChangesets(ROOT)).not.toThrow();
});

it("a changeset for one package bumps that one alone, and writes its changelog", async () => {
  const manifests = await run(ROOT, [tool("pnpm"), "ls", "-r", "--depth=-1", "--parseable"]);
  for (const folder of manifests.trim().split("\n")) {
    cpSync(join(folder, "package.json"), join(folder.replace(ROOT, root), "package.json"));
  }
  for (const path of ["pnpm-workspace.yaml", ".changeset/config.json"]) {
    cpSync(join(ROOT, path), join(root, path));
  }
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  addChangeset("@x/ref");

  await run(root, [tool("changeset"), "version"]);

  const before = publicPackages().map(({ version }) => version);
  const bumped = publicPackages(root).filter(({ version }, index) => version !== before[index]);
  expect(bumped.map(({ name }) => name)).toEqual(["@x/ref"]);
  expect(readFileSync(join(root, "packages/ref/CHANGELOG.md"), "utf8")).toContain("News.");
});

describe("in a workspace with no git history", () => {
  const CORE = "export const shared = (n) => n + 1; export const rare = (n) => n * 2;";

  /** Bundles core into three packages, of which `@x/c` alone uses `rare`. */
  function build(core: string, types = "number"): void {
    writeFiles(root, { "packages/core/index.js": core });
    for (const [id, used] of Object.entries({ a: "shared", b: "shared", c: "shared, rare" })) {
      const folder = join(root, "packages", id);
      writeFiles(folder, {
        "package.json": JSON.stringify({ name: `@x/${id}`, version: "0.1.0" }),
      });
      for (const major of MAJORS) {
        writeFiles(folder, { [`dist/${major}.d.ts`]: `type T = ${types}; export { type T };` });
        buildSync({
          stdin: { contents: `export { ${used} } from "../core";`, resolveDir: folder },
          bundle: true,
          format: "esm",
          outfile: join(folder, `dist/${major}.js`),
        });
      }
    }
  }

  beforeEach(() => {
    writeFiles(root, { ".changeset/released-builds.json": "{}" });
    build(CORE);
  });

  it("needs no changeset before the first version, and publishes nothing", () => {
    expect(() => checkChangesets(root)).not.toThrow();
    expect(() => checkReadyToPublish(root)).toThrow("@x/a, @x/b, @x/c have no version yet");
  });

  it("a change to core must name each package that it reaches", () => {
    recordBuilds(root);
    build(CORE.replace("+ 1", "+ 2"));
    expect(() => checkChangesets(root)).toThrow("No changeset names @x/a, @x/b, @x/c,");

    addChangeset("@x/a");
    addChangeset("@x/b", "none");
    addChangeset("@x/core");
    expect(() => checkChangesets(root)).toThrow("No changeset names @x/b, @x/c,");

    addChangeset("@x/b");
    addChangeset("@x/c", "minor");
    expect(() => checkChangesets(root)).not.toThrow();
    expect(() => checkReadyToPublish(root)).toThrow("have no version yet");

    recordBuilds(root);
    expect(() => checkReadyToPublish(root)).not.toThrow();
  });

  it("a package that does not bundle the changed code need not be named", () => {
    recordBuilds(root);
    build(CORE.replace("* 2", "* 3"));
    expect(() => checkChangesets(root)).toThrow("No changeset names @x/c, whose");
  });

  it("a change of types counts, and one of comments or local names does not", () => {
    recordBuilds(root);
    build(CORE.replaceAll(/\bn\b/g, "count /*! why */"), "/** Why. */ number");
    expect(() => checkChangesets(root)).not.toThrow();
    build(CORE, "string");
    expect(() => checkChangesets(root)).toThrow("No changeset names @x/a");
  });
});
