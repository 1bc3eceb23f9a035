import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { run } from "../../../config/command.ts";
import { publicPackages } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { cloneForRelease } from "./clone-for-release.ts";
import { createScratch } from "./scratch.ts";
import { startServer } from "./start-server.ts";
import { useRef } from "./use-ref.ts";

const scratch = createScratch();

/** A registry with no uplink, so that nothing sent to it goes further. */
async function startRegistry(): Promise<string> {
  const folder = join(scratch, "registry");
  const config = {
    storage: "./storage",
    uplinks: {},
    packages: { "@x/*": { access: "$all", publish: "$all" } },
  };
  writeFiles(folder, { "package.json": "{}", "config.yaml": JSON.stringify(config) });
  // Later versions need Node 22.
  await run(folder, ["npm", "install", "--no-audit", "verdaccio@6.2.0"]);
  return startServer(folder, (port) => [
    "node_modules/verdaccio/bin/verdaccio",
    "--config=config.yaml",
    `--listen=127.0.0.1:${port}`,
  ]);
}

it("releases every package, then only the one that a change to core reaches", async () => {
  const registry = await startRegistry();
  const versions = async (name: string): Promise<string[]> => {
    const { versions } = (await (await fetch(registry + name)).json()) as { versions?: object };
    return Object.keys(versions ?? {});
  };

  const token = `${registry.slice("http:".length)}:_authToken=rehearsal\n`;
  const { clone, npmrc, git, script } = await cloneForRelease(scratch, registry, token);

  async function release(): Promise<void> {
    await script("release:version");
    await git("add", "--all");
    await git("commit", "--allow-empty", "--message=Version the packages");
    await script("release:publish");
  }

  await release();
  const first = publicPackages(clone);
  for (const { name, version } of first) expect(await versions(name)).toEqual([version]);
  expect(await versions("@x/core")).toEqual([]);

  // Of the five, the control-flow package alone bundles this file.
  const changed = "@x/ctrl-flow";
  appendFileSync(join(clone, "packages/core/solid1/src/flow/resource.ts"), "console.debug();\n");
  await expect(script("release:version")).rejects.toThrow(`No changeset names ${changed}, whose`);
  await expect(script("release:publish")).rejects.toThrow("have no version yet");

  writeFiles(clone, { ".changeset/news.md": `---\n"${changed}": minor\n---\n\nRehearsed.\n` });
  await release();
  for (const { name } of first) expect(await versions(name)).toHaveLength(name === changed ? 2 : 1);
  const latest = (await versions(changed))[1];
  expect(await git("tag")).toContain(`${changed}@${latest}`);
  expect(readFileSync(join(clone, "packages/ctrl-flow/CHANGELOG.md"), "utf8")).toContain(
    "Rehearsed.",
  );

  const app = join(scratch, "app");
  writeFiles(app, { "package.json": "{}", ".npmrc": npmrc });
  await run(app, [
    "npm",
    "install",
    "--no-audit",
    "solid-js@1.9",
    ...first.map(({ name }) => name),
  ]);
  expect(readFileSync(join(app, "node_modules", changed, "package.json"), "utf8")).toContain(
    latest,
  );
  expect(await useRef(app)).toBe("42");
});
