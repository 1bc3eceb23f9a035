import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { run } from "../../../config/command.ts";
import { MAJORS, publicPackages, ROOT, type Major } from "../../../config/workspace.ts";
import { sharedProject } from "./shared-project.ts";

const SOLID_MODULES: Record<Major, string[]> = {
  solid1: ["solid-js", "solid-js/store", "solid-js/web"],
  solid2: ["solid-js", "solid-js/internal"],
};

/** A copy of Solid would have to define these, and the packages have no reason to. */
const SOLID_SOURCE =
  /\bfunction (createSignal|createRoot|createStore|runWithOwner)[\d$]*\(|Symbol\("solid-/;

const filesOf = (major: Major): string[] => [`${major}.d.ts`, `${major}.dev.js`, `${major}.js`];

describe.each(publicPackages())("the tarball of $name", ({ id, name }) => {
  const folder = join(sharedProject("solid1").folder, "node_modules", name);
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file !== "dist");
  const bundled = id === "mutant" ? ["devalue.js", "idb.js"] : [];

  it("holds the build, the README, the licence and the manifest", () => {
    const build = [...bundled, ...MAJORS.flatMap((major) => filesOf(major))];
    expect(files.toSorted()).toEqual([
      "LICENSE",
      "README.md",
      ...build.map((file) => `dist/${file}`),
      "package.json",
    ]);
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
  });

  it("does not mention core, or hold Solid", () => {
    expect(files.filter((file) => read(file).includes("@x/core"))).toEqual([]);
    expect(files.filter((file) => SOLID_SOURCE.test(read(file)))).toEqual([]);
  });

  it("needs only Solid, and runs no script when it is installed", () => {
    const manifest = JSON.parse(read("package.json"));
    expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual([
      "peerDependencies",
    ]);
    expect(Object.keys(manifest.peerDependencies)).toEqual(["solid-js"]);
    expect(Object.keys(manifest.scripts).join()).not.toMatch(/install|prepare/);
  });

  // pnpm drops `prepare` as it packs. npm keeps it, and then warns whoever installs the package.
  it("has no script that npm would warn of, even when npm packs it", () => {
    const { scripts } = JSON.parse(
      readFileSync(join(ROOT, "packages", id, "package.json"), "utf8"),
    );
    expect(Object.keys(scripts).join()).not.toMatch(/install|prepare/);
  });

  it("has no link in its README to a file that is not in it", () => {
    const prose = read("README.md").replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]!);
    expect(targets.filter((target) => !files.includes(target))).toEqual([]);
  });

  it.each(MAJORS)("imports only what %s has", (major) => {
    const allowed = [...SOLID_MODULES[major], ...bundled.map((file) => `./${file}`)];
    const imported = [...filesOf(major), ...bundled]
      .flatMap((file) => ts.preProcessFile(read(`dist/${file}`)).importedFiles)
      .map(({ fileName }) => fileName);
    expect(imported).toContain("solid-js");
    expect(imported.filter((specifier) => !allowed.includes(specifier))).toEqual([]);
  });
});

it("the mark of a bundled Solid is found in each Solid", () => {
  const folders = MAJORS.map((major) => join(sharedProject(major).folder, "node_modules"));
  for (const folder of folders) {
    const server = readFileSync(join(folder, "solid-js/dist/server.js"), "utf8");
    expect(server).toMatch(SOLID_SOURCE);
  }
});

// Node refuses a module that imports a name which Solid's build lacks.
it("every entry loads on each of its Solid's builds, with the same exports", async () => {
  const exportsOf = async (major: Major, suffix: string, conditions: string[]): Promise<string> => {
    const entries = publicPackages().map(({ name }) => name + suffix);
    return run(sharedProject(major).folder, [
      process.execPath,
      ...conditions.map((condition) => `--conditions=${condition}`),
      "--input-type=module",
      "--eval",
      `for (const id of ${JSON.stringify(entries)}) console.log(...Object.keys(await import(id)));`,
    ]);
  };
  const lists = await Promise.all(
    [[], ["browser"], ["development"], ["browser", "development"]].flatMap((build) => [
      exportsOf("solid1", "", build),
      exportsOf("solid2", "/solid2", build),
      exportsOf("solid2", "", [...build, "solid2"]),
    ]),
  );
  expect(lists[0]).toContain("createMutantStore");
  expect([...new Set(lists)]).toEqual([lists[0]]);
});
