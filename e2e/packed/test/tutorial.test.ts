import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import {
  BROWSER_NAMES,
  DAY,
  launchBrowser,
  openTab,
  shiftClock,
} from "../../../config/both-browsers.ts";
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

async function buildTutorialApp(major: Major): Promise<string> {
  const folder = follow("tutorial.md", major);
  writeFiles(folder, {
    "index.html": '<div id="root"></div><script type="module" src="/index.tsx"></script>',
    "index.tsx": `import { render } from "${SOLID[major].web}";
        import App from "./App.tsx";
        render(() => <App />, document.getElementById("root"));`,
  });
  await runTool(folder, "vite/bin/vite.js", "build");
  return join(folder, "dist");
}

const builds: Partial<Record<Major, Promise<string>>> = {};

/** The folder of the built app. */
const tutorialApp = (major: Major) => (builds[major] ??= buildTutorialApp(major));

describe.each(MAJORS)("on %s", (major) => {
  it("the recipe for testing a component passes in Vitest", async () => {
    const output = await runTool(follow("recipes.md", major), "vitest/vitest.mjs", "run");
    expect(output).toMatch(/Tests +1 passed/);
  });

  it.runIf(canRunInBrowser("the tutorial"))("the tutorial's app undoes, and saves", async () => {
    const server = await serveStatic(await tutorialApp(major));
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

/** What a user does in the tutorial's app. */
function userOf(tab: Page) {
  const click = (path: string) => tab.locator(`::-p-xpath(${path})`).click();
  const readTodos = () =>
    tab.$$eval("label", (labels) =>
      labels.map(
        (label) => (label.querySelector("input")!.checked ? "✓ " : "") + label.textContent,
      ),
    );
  return {
    async add(text: string) {
      await tab.locator('[aria-label="New todo"]').fill(text);
      await click('//button[.="Add"]');
    },
    toggle: (text: string) => click(`//label[.="${text}"]/input`),
    clearDone: () => click('//button[.="Clear done"]'),
    reload: () => tab.reload(),
    expectTodos: (todos: string[], message: string) =>
      expect.poll(readTodos, { timeout: 30_000, message }).toEqual(todos),
  };
}

type Step = ["add" | "toggle", string] | ["clearDone" | "reload"];

/**
 * Each visit ends with one edit after a reload, which is a save that depends on no earlier one.
 * The next visit takes that edit back, so that a replay of it would show.
 */
const VISITS: { steps: Step[]; todos: string[] }[] = [
  {
    steps: [["add", "milk"], ["add", "eggs"], ["reload"], ["toggle", "milk"]],
    todos: ["✓ milk", "eggs"],
  },
  {
    steps: [["toggle", "milk"], ["toggle", "eggs"], ["clearDone"], ["reload"], ["add", "tea"]],
    todos: ["milk", "tea"],
  },
  {
    steps: [
      ["toggle", "tea"],
      ["clearDone"],
      ["add", "rice"],
      ["toggle", "milk"],
      ["reload"],
      ["toggle", "milk"],
    ],
    todos: ["milk", "rice"],
  },
  {
    steps: [["toggle", "rice"], ["clearDone"], ["toggle", "milk"], ["reload"], ["add", "salt"]],
    todos: ["✓ milk", "salt"],
  },
];

for (const name of BROWSER_NAMES) {
  describe.runIf(canRunInBrowser("the tutorial over several days", name))(`in ${name}`, () => {
    let browser: Browser;
    beforeAll(async () => void (browser = await launchBrowser(name)));
    afterAll(() => browser?.close());

    it.each(MAJORS)(
      "the tutorial's app keeps its list over visits a day apart, on %s",
      async (major) => {
        const server = await serveStatic(await tutorialApp(major));
        onTestFinished(server.close);
        const context = await browser.createBrowserContext();
        onTestFinished(() => context.close());

        for (const [day, { steps, todos }] of VISITS.entries()) {
          const tab = await openTab(context);
          await shiftClock(tab, day * DAY);
          await tab.goto(server.url);
          const user = userOf(tab);
          await user.expectTodos(VISITS[day - 1]?.todos ?? [], `at the start of day ${day}`);
          for (const step of steps)
            await (step.length === 1 ? user[step[0]]() : user[step[0]](step[1]));
          await user.expectTodos(todos, `after the edits of day ${day}`);
          await user.reload();
          await user.expectTodos(todos, `after a reload on day ${day}`);
          await tab.close();
        }
      },
    );
  });
}
