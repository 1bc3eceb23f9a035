import { join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { run } from "../../../config/command.ts";
import { tarballOf } from "../../../config/pack.ts";
import type { Project } from "../../../config/project.ts";
import { MAJORS, publicPackages } from "../../../config/workspace.ts";
import { replaceIn } from "../../../config/write-files.ts";
import { brokenTypes } from "../src/releases/broken-types.ts";
import { installRelease, pastReleases } from "../src/releases/install-release.ts";

const scratch = inject("scratch");
const releases = pastReleases();

/** What a script of `src/releases/app` finds wrong, under the export conditions in `build`. */
async function faultsOf(project: Project, script: string, build = "node"): Promise<string[]> {
  const conditions = [project.major, ...build.split(" ")].map((name) => `--conditions=${name}`);
  return JSON.parse(await run(project.folder, [process.execPath, ...conditions, script]));
}

describe.each(releases)("beside release $name,", (release) => {
  describe.each(MAJORS)("on %s,", (major) => {
    const project = { folder: join(scratch, `${release.name}-on-${major}`), major };
    const today = publicPackages().map((item) => tarballOf(item, scratch));
    beforeAll(() => installRelease(project, release, today));

    it.each(release.packages)("$id has each export, with a type that fits", ({ id }) => {
      expect(brokenTypes(project, id)).toEqual([]);
    });

    it("each exported value is there at run time", async () => {
      expect(await faultsOf(project, "exports.js")).toEqual([]);
    });

    it.each(["browser development", "browser", "node"])(
      "stores exchange objects, arrays, Maps and Sets both ways: %s",
      async (build) => expect(await faultsOf(project, "exchange.js", build)).toEqual([]),
    );
  });
});

describe("the checks above fail for a copy of 0.1.0 with", () => {
  const release = releases.find(({ name }) => name === "0.1.0")!;
  const project: Project = { folder: join(scratch, "broken-release"), major: "solid1" };
  const spoil = (id: string, file: string, text: string, replacement: string): void =>
    replaceIn(join(project.folder, "node_modules/@x", id, "dist", file), text, replacement);
  const copy = release.packages.map(({ tarball }) => tarball);
  beforeAll(() => installRelease(project, release, copy));

  it("a lost member, a new required option and a lost type", () => {
    spoil("mutant", "solid1.d.ts", "readonly canUndo:", "readonly mayUndo:");
    spoil("mutant", "solid1.d.ts", "maxAge?:", "maxAge:");
    spoil("mutant", "solid1.d.ts", "type Thunk, ", "");
    const names = brokenTypes(project, "mutant").map((fault) => fault.split(":")[0]);
    expect(new Set(names)).toEqual(
      new Set(["History", "createHistory", "DevtoolsOptions", "connectDevtools", "Thunk"]),
    );
  });

  it("a lost value", async () => {
    spoil("reducer", "solid1.js", "export { ReducerError, ", "export { ");
    expect(await faultsOf(project, "exports.js")).toEqual(["ReducerError of @x/reducer"]);
  });

  it("another way to write to a Map", async () => {
    spoil("fluent", "solid1.js", '"@x.put"', '"@x.write"');
    const faults = await faultsOf(project, "exchange.js", "browser");
    expect(faults.join("\n")).toContain("released → today: ref under wrapFluentStore");
  });
});
