import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { canRunInBrowser, launchChromium, serveStatic } from "../../../config/browser.ts";
import { run } from "../../../config/command.ts";
import { SOLID } from "../../../config/project.ts";
import { MAJORS, ROOT, type Major } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { findExamples } from "../src/examples/find-examples.ts";
import { sharedProject } from "./shared-project.ts";

/** A Vite app with the files that a reader has at the end of `page`, and the imports for `major`. */
function follow(page: string, major: Major): string {
  const folder = join(sharedProject(major).folder, page);
  const entry = major === "solid2" ? '"@x/$1/solid2"' : '"@x/$1"';
  for (const { name, code } of findExamples(page, readFileSync(join(ROOT, "docs", page), "utf8"))) {
    if (name) writeFiles(folder, { [name]: code.replace(/"@x\/([\w-]+)(\/solid2)?"/g, entry) });
  }
  const dependencies = { "@x/mutant": "*", "@solidjs/testing-library": "*" };
  writeFiles(folder, {
    // Solid's plugin reads this list, to give each of them the same copy of Solid in a test.
    "package.json": JSON.stringify({ type: "module", dependencies }),
    "vite.config.js": `import solid from "${SOLID[major].plugin}";
      export default { plugins: [solid()] };`,
  });
  return folder;
}

const runTool = (folder: string, script: string, command: string): Promise<string> =>
  run(folder, [process.execPath, join(folder, "../node_modules", script), command], {
    NO_COLOR: "1",
  });

describe.each(MAJORS)("on %s", (major) => {
  it("the recipe for testing a component passes in Vitest", async () => {
    const output = await runTool(follow("recipes.md", major), "vitest/vitest.mjs", "run");
    expect(output).toMatch(/Tests +1 passed/);
  });

  it.runIf(canRunInBrowser("the tutorial"))("the tutorial's app undoes, and saves", async () => {
    const folder = follow("tutorial.md", major);
    writeFiles(folder, {
      "index.html": '<div id="root"></div><script type="module" src="/index.tsx"></script>',
      "index.tsx": `import { render } from "${SOLID[major].web}";
        import App from "./App.tsx";
        render(() => <App />, document.getElementById("root"));`,
    });
    await runTool(folder, "vite/bin/vite.js", "build");
    const server = await serveStatic(join(folder, "dist"));
    onTestFinished(server.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());

    const context = await browser.newContext();
    const page = await context.newPage();
    const press = (name: string) => page.getByRole("button", { name }).click();
    const expectTodos = (todos: string[], tab = page) =>
      expect.poll(() => tab.locator("label").allTextContents(), { timeout: 30_000 }).toEqual(todos);

    await page.goto(server.url);
    for (const text of ["milk", "eggs"]) {
      await page.getByLabel("New todo").fill(text);
      await press("Add");
    }
    await page.getByLabel("milk").check();
    await press("Clear done");
    await expectTodos(["eggs"]);
    await press("Undo");
    await expectTodos(["milk", "eggs"]);

    await page.reload();
    await expectTodos(["milk", "eggs"]);
    expect(await page.getByLabel("milk").isChecked()).toBe(true);

    const second = await context.newPage();
    await second.goto(server.url);
    await press("Clear done");
    await expectTodos(["eggs"], second);
  });
});
