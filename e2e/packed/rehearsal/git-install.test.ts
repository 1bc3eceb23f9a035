import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { run, tool } from "../../../config/command.ts";
import { ROOT } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { createScratch } from "./scratch.ts";
import { useRef } from "./use-ref.ts";

const scratch = createScratch();
const commit = (await run(ROOT, ["git", "rev-parse", "HEAD"])).trim();
const repository = `git+${pathToFileURL(ROOT).href}#${commit}`;

async function expectRefAlone(app: string): Promise<void> {
  expect(readdirSync(join(app, "node_modules/@x"))).toEqual(["ref"]);
  expect(readdirSync(join(app, "node_modules/@x/ref/dist"))).toContain("solid2.d.ts");
  expect(await useRef(app)).toBe("42");
}

it("npm installs one package from git", async () => {
  const app = join(scratch, "npm");
  writeFiles(app, { "package.json": "{}" });
  await run(app, ["npm", "install", "solid-js@1.9", `${repository}::path:packages/ref`]);
  await expectRefAlone(app);
});

it("pnpm installs one package from git", async () => {
  const app = join(scratch, "pnpm");
  const spec = `${repository}&path:/packages/ref`;
  writeFiles(app, { "package.json": "{}" });
  await run(app, [tool("pnpm"), "add", "solid-js@1.9", spec, `--allow-build=@x/ref@${spec}`]);
  await expectRefAlone(app);
});
