import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { catalog } from "../src/site/catalog.ts";
import { expectAccessible, VIEWS } from "./accessibility.ts";
import { expectRows, expectText, press, stage } from "./controls.ts";
import { describeSite } from "./site.ts";

/** Stops each flash at its brightest, so that what axe sees does not depend on when it looks. */
function holdAnimations(): void {
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...keyframes) {
    const animation = animate.apply(this, keyframes);
    animation.pause();
    return animation;
  };
}

describeSite("the pages", (site) => {
  test("the home page has a live demo, and under 60 kB of gzipped script", async () => {
    const page = await site.open("");
    await press(page.locator(".hero"), 'write.user.name("Grace")');
    await expectRows(page.locator(".hero"), { name: "Grace" });
    await press(page.locator(".picker"), "ref");
    await expectText(page.locator(".install"), "tarballs/x-ref-*.tgz");

    await page.waitForLoadState("networkidle");
    const scripts = await page.evaluate(() => {
      const urls = performance.getEntriesByType("resource").map(({ name }) => name);
      const loaded = urls.filter((url) => url.endsWith(".js"));
      return Promise.all(loaded.map(async (url) => (await fetch(url)).text()));
    });
    expect(scripts).not.toEqual([]);
    scripts.push(...(await page.locator("script:not([src])").allTextContents()));
    expect(scripts.reduce((sum, code) => sum + gzipSync(code).length, 0)).toBeLessThan(60_000);
  });

  test("deep links, reload, back and unknown addresses work under a sub-path", async () => {
    const page = await site.open("#/ref/effects");
    const offset = async () => Math.abs((await page.locator("#effects").boundingBox())?.y ?? NaN);
    await expect.poll(offset).toBeLessThan(60);
    await page.reload();
    await expect.poll(offset).toBeLessThan(60);

    await page.getByRole("link", { name: "fluent", exact: true }).click();
    await expectText(page.locator("h1"), "@x/fluent");
    expect(await page.title()).toBe("fluent · @x");
    await page.goBack();
    await expectText(page.locator("h1"), "@x/ref");
    await expect.poll(offset).toBeLessThan(60);

    await page.goto(`${site.url()}#/constructor/%`);
    await expectText(page.locator("h1"), "No such page");
  });

  test("the theme follows the system until one is chosen, and the choice is kept", async () => {
    const page = await site.open("", { colorScheme: "dark" });
    const paper = () => page.locator("html").evaluate((root) => getComputedStyle(root).background);
    const dark = await paper();
    await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
    await page.reload();
    await page.getByRole("button", { name: "Dark theme", pressed: false }).waitFor();
    expect(await paper()).not.toBe(dark);
  });

  test("the keyboard skips to the content, works a demo and passes through its editor", async () => {
    const page = await site.open("#/reducer");
    const focusIsIn = (selector: string) => page.locator(`${selector}:focus-within`).count();
    async function tabTo(selector: string): Promise<void> {
      for (let presses = 0; presses < 12 && !(await focusIsIn(selector)); presses++) {
        await page.keyboard.press("Tab");
      }
      expect(await focusIsIn(selector), selector).toBe(1);
    }
    await tabTo(".skip");
    await page.keyboard.press("Enter");
    await tabTo("#actions .stage");
    await page.keyboard.press("Space");
    await expectRows(stage(page, "actions"), { count: "1" });
    await tabTo("#actions .cm-content");
    await tabTo("#narrowing");
  });

  test.each(VIEWS)("no serious axe finding or overflow: $colorScheme, $width px", async (view) => {
    const page = await site.open("", view);
    await page.evaluate(holdAnimations);
    await press(page.locator(".hero"), 'write.user.name("Grace")');
    await expectAccessible(page);
    for (const id of Object.keys(catalog)) {
      await page.getByRole("link", { name: id, exact: true }).click();
      await page.locator(`main[data-line="${id}"] .cm-content`).first().waitFor();
      await expectAccessible(page);
    }
    for (const name of ["New card", "Action log"]) {
      await press(stage(page, "app"), name);
      await expectAccessible(page);
    }
  });
});
