import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { run } from "../../../config/command.ts";
import { tarballOf } from "../../../config/pack.ts";
import { createProject } from "../../../config/project.ts";
import { publicPackages } from "../../../config/workspace.ts";
import { typeCheck } from "../src/type-check.ts";

describe("beside the oldest Solid, the tarballs", () => {
  const scratch = inject("scratch");
  const folder = join(scratch, "oldest");
  const packages = publicPackages();
  const tarballs = packages.map((item) => tarballOf(item, scratch));
  beforeAll(() => createProject({ folder, major: "solid1", oldest: true }, tarballs));

  it("install with no flag, and npm finds their peer range met", async () => {
    const { dependencies } = JSON.parse(await run(folder, ["npm", "ls", "--json"]));
    expect(dependencies["solid-js"].version).toBe("1.8.23");
    expect(Object.keys(dependencies)).toEqual([...packages.map(({ name }) => name), "solid-js"]);
  });

  // Node refuses a module that imports a name which Solid's build lacks.
  it.each(["node", "node development", "browser", "browser development"])(
    "load: %s",
    async (build) => {
      const conditions = build.split(" ").map((name) => `--conditions=${name}`);
      const imports = packages.map(({ name }) => `--import=${name}`);
      const loading = run(folder, [process.execPath, ...conditions, ...imports, "--print", "1"]);
      await expect(loading).resolves.toBe("1\n");
    },
  );

  it("have types that compile", () => {
    cpSync(join(import.meta.dirname, "fixtures/library"), folder, { recursive: true });
    const files = packages.map(({ id }) => join(folder, `${id}.ts`));
    expect(typeCheck(files, { major: "solid1", options: { declaration: true } })).toEqual([]);
  });
});
