import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launchChromium, serveStatic } from "../../../config/browser.ts";
import { run } from "../../../config/command.ts";
import { packAll, tarballOf } from "../../../config/pack.ts";
import { SOLID } from "../../../config/project.ts";
import { MAJORS, publicPackages, ROOT, type Major } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { createScratch } from "./scratch.ts";
import { startServer } from "./start-server.ts";

const VITE = "node_modules/vite/bin/vite.js";
const FROM_REGISTRY: Record<Major, string[]> = {
  solid1: ["solid-js@1.9", "vite-plugin-solid@2"],
  solid2: ["solid-js@2", "@solidjs/web@2", "@solidjs/vite-plugin@3"],
};

const scratch = createScratch();
const read = (path: string): string => readFileSync(join(import.meta.dirname, path), "utf8");
beforeAll(() => packAll(scratch));

/** Clicks through the app in Chromium. Any warning or error there fails. */
async function expectWorkingApp(url: string): Promise<void> {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  const shown = () => expect.poll(() => page.locator("h1, p").allInnerTexts(), { timeout: 30_000 });

  await page.goto(url);
  await shown().toEqual(["empty", "mutant 0, reducer 0, fluent 0, ref 0"]);
  await page.click("button");
  await shown().toEqual(["filled", "mutant 2, reducer 2, fluent 2, ref 2"]);
  await page.reload();
  await shown().toEqual(["empty", "mutant 2, reducer 0, fluent 0, ref 0"]);
  expect(complaints).toEqual([]);
}

describe.each(MAJORS)("a Vite app on %s, with the five tarballs,", (major) => {
  const folder = join(scratch, major);

  function writeApp(way: "default entry" | "/solid2" | "condition"): void {
    const conditions = way === "condition" ? ["solid2"] : [];
    writeFiles(folder, {
      "index.html": read("app/index.html"),
      "main.tsx": read("app/main.tsx")
        .replace("solid-js/web", SOLID[major].web)
        .replace(/@x\/[\w-]+/g, way === "/solid2" ? "$&/solid2" : "$&"),
      "vite.config.js": `import solid from "${SOLID[major].plugin}";
        import { defaultClientConditions } from "vite";
        export default {
          plugins: [solid()],
          resolve: { conditions: [...${JSON.stringify(conditions)}, ...defaultClientConditions] },
        };`,
    });
  }
  const build = () => run(folder, [process.execPath, VITE, "build"], { NO_COLOR: "1" });

  beforeAll(async () => {
    writeFiles(folder, { "package.json": '{ "type": "module" }' });
    const tarballs = publicPackages().map((item) => tarballOf(item, scratch));
    await run(folder, [
      "npm",
      "install",
      "--no-audit",
      "vite@8",
      ...FROM_REGISTRY[major],
      ...tarballs,
    ]);
  });

  const ways =
    major === "solid1" ? (["default entry"] as const) : (["/solid2", "condition"] as const);

  it.each(ways)("works when built for production, through the %s", async (way) => {
    writeApp(way);
    await build();
    const server = await serveStatic(join(folder, "dist"));
    onTestFinished(() => server.close());
    await expectWorkingApp(server.url);
  });

  it.each(ways)("works in the dev server, through the %s", async (way) => {
    writeApp(way);
    const url = await startServer(folder, (port) => [VITE, "--host=127.0.0.1", `--port=${port}`]);
    await expectWorkingApp(url);
  });

  it("fails to build with the other major's entry, as the manual says", async () => {
    writeApp(major === "solid1" ? "/solid2" : "default entry");
    const message = /"\.\/\w+" is not exported under the conditions/;
    await expect(build()).rejects.toThrow(message);
    expect(readFileSync(join(ROOT, "docs/installing.md"), "utf8")).toMatch(message);
  });
});
