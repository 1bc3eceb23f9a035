import { expect, test } from "vitest";
import {
  codeOf,
  expectRows,
  expectText,
  press,
  sandbox,
  stage,
  typeCode,
  waitForEdit,
} from "./controls.ts";
import { describeSite } from "./site.ts";
import { sourceOf } from "./sources.ts";

const original = sourceOf("reducer/actions.tsx");
const edited = original.replace("count: 0", "count: 41");

describeSite("the editor", (site) => {
  test("shows the file, loads the compiler on the first edit, runs the edit and resets", async () => {
    const page = await site.open("#/reducer");
    const loaded = () =>
      page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    expect(await codeOf(page, "actions")).toBe(original);
    expect((await loaded()).join()).not.toContain("compile");

    await typeCode(page, "actions", edited);
    const frame = await waitForEdit(page, "actions");
    expect((await loaded()).join()).toContain("compile");
    await press(frame, "Add 1");
    await expectRows(frame, { count: ["42", 2], name: ["sheep", 1] });
    expect(await frame.evaluate(() => window.origin)).toBe("null");

    await page.getByRole("button", { name: "Dark theme" }).click();
    const scheme = () => frame.evaluate((root) => getComputedStyle(root).colorScheme);
    await expect.poll(scheme).toBe("dark");

    await page.getByRole("link", { name: "@x home" }).click();
    await page.locator(".hero").waitFor();
    await page.goBack();
    expect(await codeOf(page, "actions")).toBe(edited);

    await press(page.locator("#actions"), "Reset");
    await expectRows(stage(page, "actions"), { count: ["0", 1] });
    expect(await codeOf(page, "actions")).toBe(original);
  });

  test("shows each kind of error in place, keeps the text, and recovers", async () => {
    const page = await site.open("#/reducer");
    const problem = page.locator("#actions .problem");
    const component = (body: string) => `export default function Demo() {\n\n  ${body}\n}`;

    const broken = component("return <p>{1 +}</p>;");
    await typeCode(page, "actions", broken);
    await expectText(problem, "Syntax error in actions.tsx, line 3");
    await expectText(page.locator("#actions .at-fault"), "{1 +}");
    expect(await codeOf(page, "actions")).toBe(broken);
    await expectRows(stage(page, "actions"), { count: "0" });

    for (const [code, message] of [
      [component('throw new Error("<b>no</b>");'), "line 3Error: <b>no</b>"],
      [component("while (true);"), "was stopped"],
      [component('Promise.reject("later");'), "later"],
      ['import "nowhere";', 'Cannot import "nowhere"'],
      ["const nothing = 1;", "export default function"],
    ] as const) {
      await typeCode(page, "actions", code);
      await expectText(problem, message);
    }

    await typeCode(page, "actions", component("return <button onClick={() => gone()}>Go</button>"));
    await press(await waitForEdit(page, "actions"), "Go");
    await expectText(problem, "line 3ReferenceError: gone is not defined");

    await typeCode(page, "actions", edited);
    await expectRows(await waitForEdit(page, "actions"), { count: "41" });
    expect(await problem.count()).toBe(0);
  });

  test("a shared link carries the edit, which waits for a click", async () => {
    const author = await site.open("#/reducer");
    await typeCode(author, "actions", edited);
    await press(author.locator("#actions"), "Share");
    await expectText(author.locator("#actions .actions"), "Link copied.");
    const link = await author.evaluate(() => navigator.clipboard.readText());
    const hash = link.replace(site.url(), "");
    await author.close();

    const page = await site.open(hash);
    const status = page.locator("#actions .result > .bar");
    await expectText(status, "Waiting for you");
    expect(await codeOf(page, "actions")).toBe(edited);
    await typeCode(page, "actions", edited.replace("41", "43"));
    expect(await codeOf(page, "actions")).toContain("43");
    expect(await status.textContent()).toBe("Waiting for you");
    expect(await page.locator("iframe").count()).toBe(0);
    await press(page.locator("#actions"), "Run this code");
    await waitForEdit(page, "actions");
    await expectRows(sandbox(page, "actions"), { count: "43" });
    await press(page.locator("#actions"), "Reset");
    expect(page.url()).toBe(`${site.url()}#/reducer/actions`);

    await page.goto(link.slice(0, -9));
    await expectText(page.locator("#actions .notice"), "This link is damaged");
    await expectRows(stage(page, "actions"), { count: "0" });
  });

  test("an edit of one of the board's files runs with the others", async () => {
    const page = await site.open("#/board");
    await press(page.locator("#app"), "cards.ts");
    await typeCode(page, "app", sourceOf("board/cards.ts").replace("Draw the map", "Fold the map"));
    const frame = await waitForEdit(page, "app");
    await press(frame, "Edit Fold the map");
    await frame.getByLabel("Title").fill("Sandboxed");
    await press(frame, "Save");
    await expectText(frame.getByRole("region", { name: "Done" }), "Sandboxed");

    await press(page.locator("#app"), "Reset");
    await expectText(stage(page, "app").getByRole("region", { name: "Done" }), "Draw the map");
  });
});
