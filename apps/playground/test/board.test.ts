import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectText, press, stage } from "./controls.ts";
import { describeSite } from "./site.ts";

const column = (page: Page, name: string) => page.getByRole("region", { name });

async function expectCards(page: Page, name: string, titles: string[]): Promise<void> {
  await expect.poll(() => column(page, name).locator("h4").allTextContents()).toEqual(titles);
}

describeSite("the board", (site) => {
  test("moves, edits and deletes cards, with undo, redo and a log", async () => {
    const page = await site.open("#/board");
    const app = stage(page, "app");
    await app.getByText("Lay the track").dragTo(column(page, "Done"));
    await expectCards(page, "Done", ["Lay the track", "Draw the map"]);

    await press(app, "Edit Draw the map");
    await app.getByLabel("Title").fill(" ");
    await press(app, "Save");
    await expectText(app.locator("form"), "A card needs a title.");
    await press(app, "Cancel", "Edit Draw the map");
    await app.getByLabel("Title").fill("<i>Ink</i>");
    await app.getByLabel("urgent").check();
    await press(app, "Save", "Edit Lay the track", "Delete card");
    await expectCards(page, "Done", ["<i>Ink</i>"]);
    await expectText(column(page, "Done"), "designurgent");

    await press(app, "Action log");
    const types = await app.locator(".log b").allTextContents();
    expect(types).toEqual(["board/remove", "board/save", "board/move"]);
    const tools = await app.locator(".toolbar > button").allTextContents();
    expect(tools).toEqual(["Clear log", "Undo", "Redo"]);

    await press(app, "Cards", "Undo", "Undo", "Undo");
    await expectCards(page, "Done", ["Draw the map"]);
    expect(await column(page, "Done").textContent()).not.toContain("urgent");
    await press(app, "Redo");
    await app.getByLabel("Search cards").fill("URGENT");
    await expectCards(page, "Done", ["Lay the track"]);
  });

  test("works by keyboard, and the focus follows the card", async () => {
    const page = await site.open("#/board");
    await page.getByRole("button", { name: "New card" }).focus();
    await page.keyboard.press("Enter");
    await page.keyboard.type("Ride\n");
    await expectText(column(page, "To do"), "Ride");
    await page.getByRole("button", { name: "Edit Ride" }).focus();
    for (const key of ["Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
    await expectCards(page, "Done", ["Draw the map", "Ride"]);
  });

  test("a change survives a reload that starts in the same task", async () => {
    const page = await site.open("#/board");
    const move = page.getByRole("button", { name: "Move Lay the track to Done" });
    await Promise.all([
      page.waitForEvent("load"),
      move.evaluate((button: HTMLElement) => {
        button.click();
        location.reload();
      }),
    ]);
    await expectCards(page, "Done", ["Lay the track", "Draw the map"]);
    await expectText(column(page, "Done"), "buildurgent");
    expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  });

  test("two tabs follow each other, undo included, with no echo", async () => {
    const first = await site.open("#/board");
    const second = await site.open("#/board");
    const heard = await first.evaluateHandle(() => {
      const keys: (string | null)[] = [];
      addEventListener("storage", ({ key }) => keys.push(key));
      return keys;
    });

    await press(stage(first, "app"), "Move Lay the track to Done");
    await expectCards(second, "Done", ["Lay the track", "Draw the map"]);
    expect(await second.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
    await press(stage(first, "app"), "Undo");
    await expectCards(second, "Doing", ["Lay the track"]);

    await press(stage(second, "app"), "Move Draw the map to Doing");
    await expectCards(first, "Doing", ["Lay the track", "Draw the map"]);
    // Storage events arrive in order, so an echo would have come before this change.
    expect(await heard.jsonValue()).toEqual(["x-board"]);
  });

  test("damaged saved data is reported and kept, and the board goes on", async () => {
    const page = await site.open("#/");
    await page.evaluate(() => localStorage.setItem("x-board", "{cut off"));
    await page.getByRole("link", { name: "board", exact: true }).click();
    await expectText(stage(page, "app").getByRole("alert"), "Storage problem");
    await press(stage(page, "app"), "Move Lay the track to Done");
    await page.reload();
    await expectCards(page, "Done", ["Lay the track", "Draw the map"]);
    expect(await page.evaluate(() => Object.values(localStorage))).toContain("{cut off");
  });
});
