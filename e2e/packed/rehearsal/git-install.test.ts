import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { run, tool } from "../../../config/command.ts";
import { ROOT } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { installNpm12 } from "./npm-12.ts";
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

it.each(["this npm", "npm 12"])(
  "%s installs one package from git, with no warning",
  async (npm) => {
    const app = join(scratch, npm.replace(" ", "-") + "-app");
    writeFiles(app, { "package.json": "{}" });
    const command = `npm install --allow-git=root solid-js@1 "${repository}::path:packages/ref" 2>&1`;
    const environment = npm === "npm 12" ? await installNpm12(scratch) : {};
    expect(await run(app, ["sh", "-c", command], environment)).not.toMatch(/scripts|prepare/);
    await expectRefAlone(app);
  },
);

it("pnpm installs one package from git", async () => {
  const app = join(scratch, "pnpm");
  const spec = `${repository}&path:/packages/ref`;
  writeFiles(app, { "package.json": "{}" });
  await run(app, [tool("pnpm"), "add", "solid-js@1.9", spec, `--allow-build=@x/ref@${spec}`]);
  await expectRefAlone(app);
});
