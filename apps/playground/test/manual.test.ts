import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { readManual } from "../build/manual.ts";
import { expectAccessible, VIEWS } from "./accessibility.ts";
import { expectText, press, typeCode, withoutTypeScript } from "./controls.ts";
import { describeSite } from "./site.ts";

const manual = readManual();
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const results = (page: Page) => page.frameLocator("iframe:not(.waiting)").locator(".results");

async function expectAtTop(page: Page, anchor: string): Promise<void> {
  const offset = async () => Math.abs((await page.locator(`#${anchor}`).boundingBox())?.y ?? NaN);
  await expect.poll(offset).toBeLessThan(40);
}

describeSite("the manual", (site) => {
  test("is linked from the header, and has contents, anchors and highlighted code", async () => {
    const page = await site.open("");
    await link(page, "Manual").click();
    const contents = page.getByRole("navigation", { name: "Manual" });
    await contents.getByRole("link", { name: "ref", exact: true }).click();
    await expectText(page.locator("h1"), "@x/ref");
    expect(await page.title()).toBe("@x/ref · @x");
    expect(await page.locator("article pre .keyword").first().textContent()).toBe("import");

    await contents.getByRole("link", { name: "Store refs" }).click();
    await expectAtTop(page, "store-refs");
    await page.reload();
    await expectAtTop(page, "store-refs");
    await page.locator('article a[href="#/manual/state"]').first().click();
    await expectText(page.locator("h1"), "What a store holds");
    await page.goBack();
    await link(page, "Next: ctrl-flow").click();
    await expectText(page.locator("h1"), "@x/ctrl-flow");

    await page.goto(`${site.url()}#/manual/constructor`);
    await expectText(page.locator("h1"), "No such page");
  });

  test("search finds a section by part of a name, by keyboard, and takes any text", async () => {
    const page = await site.open("#/manual");
    const box = page.getByRole("searchbox", { name: "Search the manual" });
    const hits = page.getByRole("list", { name: "Search results" });
    await box.fill("<img src=x> (zzzzqq");
    await expectText(page.getByRole("search"), "Nothing matches “<img src=x> (zzzzqq”");
    await box.fill("twoway");
    await expectText(hits.getByRole("link").first(), "bindTwoWay");

    await box.fill("lenses");
    await expectText(hits.getByRole("link").first(), "@x/ref › Lenses");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.evaluate(() => document.activeElement?.id)).toBe("lenses");
    expect(await hits.count()).toBe(0);
  });

  test("an example opens in the editor with one click, and can be edited and shared", async () => {
    const page = await site.open("#/manual/fluent");
    await withoutTypeScript(page);
    await link(page, "Open in the editor").first().click();
    await results(page).waitFor();
    await typeCode(page, "example", 'await Promise.resolve([1, { b: "<b>" }]); // =>\n');
    await expectText(results(page).locator("dd").first(), '[1, { b: "<b>" }]');

    await press(page.locator("#example"), "Share");
    const shared = await page.getByLabel("Link to this code").inputValue();
    await page.goto(shared.replace(/example\/[^?]+/, "example/fluent.since-removed"));
    await press(page.locator("#example"), "Run this code");
    await expectText(results(page), '[1, { b: "<b>" }]');

    await page.goto(`${site.url()}#/example/fluent.never-there`);
    await expectText(page.locator("h1"), "No such example");
  });

  test("each example runs, and shows something", async () => {
    const page = await site.open("#/example");
    const ids = manual.flatMap(({ examples }) => examples.map(({ id }) => id));
    expect(ids).not.toEqual([]);
    for (const id of ids) {
      await page.goto(`${site.url()}#/example`);
      await expectText(page.locator("h1"), "No such example");
      await page.goto(`${site.url()}#/example/${id}`);
      await page.locator("iframe:not(.waiting), .problem").first().waitFor();
      const shown = page.frameLocator("iframe").locator("html");
      expect(await page.locator(".problem").allTextContents(), id).toEqual([]);
      await expect.poll(() => shown.innerText(), { message: id }).toMatch(/\S/);
    }
  }, 600_000);

  test.each(VIEWS)(
    "the manual passes axe: $colorScheme, $width px",
    async (view) => {
      const page = await site.open("#/manual", view);
      for (const { id, title } of manual) {
        await page.goto(`${site.url()}#/manual/${id}`);
        await expectText(page.locator("h1"), title);
        await expectAccessible(page);
      }
      if (view.width < 800) await press(page.locator("aside"), "Contents");
      await link(page, "fluent").last().click();
      await page.getByRole("searchbox").fill("undo");
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      await link(page, "Open in the editor").first().click();
      await results(page).waitFor();
      await expectAccessible(page);
    },
    600_000,
  );
});
