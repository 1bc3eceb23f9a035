import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

/** The demo as built into the page. */
export const stage = (page: Page, id: string): Locator => page.locator(`#${id} .stage`);

/** The demo as edited, in its sandbox. */
export const sandbox = (page: Page, id: string): Locator =>
  page.frameLocator(`#${id} iframe:not(.waiting)`).locator(".stage");

export async function press(scope: Locator, ...names: string[]): Promise<void> {
  for (const name of names) await scope.getByRole("button", { name, exact: true }).click();
}

export async function expectText(place: Locator, text: string): Promise<void> {
  await expect.poll(() => place.textContent()).toContain(text);
}

/** Waits until these rows show `[value, runs]`, or just the value. */
export async function expectRows(
  scope: Locator,
  rows: Record<string, string | [string, number]>,
): Promise<void> {
  const read = (elements: HTMLElement[]) =>
    elements.map((row) => [...row.children].map((cell) => cell.textContent));
  const shown = async () =>
    Object.fromEntries(
      (await scope.locator(".reader").evaluateAll(read)).map(([label = "", value, runs = ""]) => [
        label,
        Array.isArray(rows[label]) ? [value, parseInt(runs)] : value,
      ]),
    );
  await expect.poll(shown).toMatchObject(rows);
}

/** The whole text in an editor, which draws only the lines in view. */
export async function codeOf(page: Page, id: string): Promise<string> {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await press(page.locator(`#${id}`), "Copy");
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).not.toBe("");
  return clipboard();
}

export async function typeCode(page: Page, id: string, code: string): Promise<void> {
  await page.locator(`#${id} .cm-content`).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.keyboard.press("ControlOrMeta+v");
}

export async function waitForEdit(page: Page, id: string): Promise<Locator> {
  await expectText(page.locator(`#${id} .result > .bar`), "Running your edit");
  return sandbox(page, id);
}

export const solid2Switch = (page: Page, id: string): Locator =>
  page.locator(`#${id}`).getByRole("switch", { name: "Solid 2" });

export async function switchToSolid2(page: Page, id: string): Promise<Locator> {
  await solid2Switch(page, id).check();
  await expectText(page.locator(`#${id} .result > .bar`), "Running on Solid 2");
  return sandbox(page, id);
}

/** Leaves TypeScript waiting, to save time where `types.test.ts` has checked the same code. */
export async function withoutTypeScript(page: Page): Promise<void> {
  await page.route("**/worker-*.js", () => {});
}
