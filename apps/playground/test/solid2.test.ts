import { expect, test } from "vitest";
import { expectAccessible, VIEWS } from "./accessibility.ts";
import {
  codeOf,
  expectRows,
  expectText,
  press,
  solid2Switch,
  stage,
  switchToSolid2,
  typeCode,
  waitForEdit,
  withoutTypeScript,
} from "./controls.ts";
import { describeSite } from "./site.ts";
import { sourceOf } from "./sources.ts";

const whichSolid = `import { flush } from "solid-js";
export default () => <p>flush is {typeof flush}</p>;`;

/** Written by the first release's encoder, from `whichSolid`. Never edit it. */
const RELEASED_LINK =
  "#/reducer/actions?code=1.eJwlzEEOgyAQRuGr_JlVXdjuq3ISNqZCxABDnDHREO7eRPfve5XmnwbO8lY56UshFd4VFT4esqLB75xgSTiGpd_E0mCzO-9ocX4-ouLVYTIYi3lMEFS9imP_TNr4KWag9gcCNCWI";

describeSite("the Solid 2 switch", (site) => {
  test("runs and type-checks an edit on the chosen major, and a link remembers it", async () => {
    const author = await site.open("#/reducer");
    const demo = author.locator("#actions");
    await typeCode(author, "actions", whichSolid);
    await expectText(await waitForEdit(author, "actions"), "flush is undefined");
    await expectText(demo.locator(".types"), "has no exported member 'flush'");

    await solid2Switch(author, "actions").check();
    await expectText(await waitForEdit(author, "actions"), "flush is function");
    await expectText(demo.locator(".types"), "No type errors.");
    await expect.poll(() => demo.locator(".cm-lintRange").count()).toBe(0);
    await press(demo, "Share");
    const link = await demo.getByLabel("Link to this code").inputValue();
    expect(link).toMatch(/#\/reducer\/actions\?code=1\.[\w-]+&solid=2$/);

    const page = await site.open(link.replace(site.url(), ""));
    await expectText(page.locator("#actions .result > .bar"), "Waiting for you");
    expect(await solid2Switch(page, "actions").isChecked()).toBe(true);
    expect(await page.locator("iframe").count()).toBe(0);
    await press(page.locator("#actions"), "Run this code");
    await expectText(await waitForEdit(page, "actions"), "flush is function");
  });

  test("a released link opens on Solid 1, also where the switch was on", async () => {
    const page = await site.open("#/reducer/actions?solid=2");
    await expectText(page.locator("#actions .result > .bar"), "Running on Solid 2");
    await page.goto(site.url() + RELEASED_LINK);
    await press(page.locator("#actions"), "Run this code");
    await expectText(await waitForEdit(page, "actions"), "flush is undefined");
    expect(await codeOf(page, "actions")).toBe(whichSolid);
  });

  test.each(VIEWS)("shows what differs, and goes back: $colorScheme, $width px", async (view) => {
    const page = await site.open("#/fluent", view);
    await withoutTypeScript(page);
    await switchToSolid2(page, "operators");
    await expectText(
      page.locator("#operators .differences"),
      "<For each={read.rows} keyed={false}>",
    );
    expect(await codeOf(page, "operators")).not.toContain("Index");
    await expectAccessible(page);

    await solid2Switch(page, "operators").uncheck();
    await expectRows(stage(page, "operators"), { "row 0": "1" });
    expect(await codeOf(page, "operators")).toBe(sourceOf("fluent/operators.tsx"));
  });

  test("the board works", async () => {
    const page = await site.open("#/board");
    await withoutTypeScript(page);
    const app = await switchToSolid2(page, "app");
    const done = () => app.getByRole("region", { name: "Done" }).locator("h4").allTextContents();
    await press(app, "Move Lay the track to Done", "Edit Draw the map");
    await app.getByLabel("Title").fill("Fold the map");
    await press(app, "Save");
    await expect.poll(done).toEqual(["Lay the track", "Fold the map"]);
    await press(app, "Action log");
    await expectText(app.locator(".log"), "board/save");
    await press(app, "Cards", "Undo", "Undo");
    await expect.poll(done).toEqual(["Draw the map"]);
  });
});
