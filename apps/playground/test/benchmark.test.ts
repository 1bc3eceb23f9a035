import { expect, test } from "vitest";
import { STEPS } from "../src/demos/mutant/measure.ts";
import { WORK } from "../src/demos/mutant/work.ts";
import { expectAccessible } from "./accessibility.ts";
import { press, stage, switchToSolid2, withoutTypeScript } from "./controls.ts";
import { describeSite } from "./site.ts";

// The times themselves are not judged. The demo fails if its two sides end with different lists.
describeSite("the benchmark", (site) => {
  test.each([1, 2])(
    "fills its progress bar and its chart on Solid %i",
    async (major) => {
      const page = await site.open("", { width: 375 });
      await withoutTypeScript(page);
      await page.getByRole("link", { name: "Run the benchmark" }).click();
      const demo = major === 1 ? stage(page, "benchmark") : await switchToSolid2(page, "benchmark");
      await press(demo, "Run the benchmark");

      const steps = () =>
        demo.locator("progress").evaluate((bar: HTMLProgressElement) => bar.value);
      const ended = async () => (await steps()) === STEPS || demo.getByRole("alert").textContent();
      await expect.poll(ended, { timeout: 240_000, interval: 500 }).toBeTruthy();
      expect(await demo.getByRole("alert").textContent()).toBe("");
      expect(await demo.getByRole("listitem").allTextContents()).toEqual(
        WORK.map(({ name }) =>
          expect.stringMatching(`^${name} .*Solid[\\d.]+ msmutant[\\d.]+ ms$`),
        ),
      );
      await expectAccessible(page);
    },
    300_000,
  );

  test("can be stopped", async () => {
    const demo = stage(await site.open("#/mutant/benchmark"), "benchmark");
    const start = demo.getByRole("button", { name: "Run the benchmark" });
    await start.evaluate((button: HTMLElement) => {
      button.click();
      button.click();
    });
    await start.waitFor();
    expect(await demo.textContent()).not.toContain(" ms");
  });
});
