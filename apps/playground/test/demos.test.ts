import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import {
  expectRows,
  expectText,
  press,
  stage,
  switchToSolid2,
  withoutTypeScript,
} from "./controls.ts";
import { describeSite } from "./site.ts";

describeSite("the demos", (site) => {
  describe.each([1, 2])("on Solid %i", (major) => {
    async function start(page: Page, id: string) {
      if (major === 1) return stage(page, id);
      await withoutTypeScript(page);
      return switchToSolid2(page, id);
    }

    test("mutant", async () => {
      const page = await site.open("#/mutant");
      const bank = await start(page, "rollback");
      await press(bank, "Transfer 30", "Transfer 500");
      await expectText(bank.getByRole("alert"), "Not enough money");
      await expectRows(bank, { checking: ["70", 2], savings: ["30", 2] });
      await expectText(bank.locator(".state"), "ledger: [30]");

      const cart = await start(page, "selectors");
      await press(cart, "Add cake", "Add cake");
      await expectRows(cart, { tea: ["1", 1], total: ["11", 3], "free delivery": ["true", 2] });

      const kitchen = await start(page, "effects");
      await press(kitchen, "Brew a cup", "Brew a cup");
      await expectRows(kitchen, {
        actions: "boil pour refill rest",
        "last patch": "replace status",
      });

      const seats = await start(page, "history");
      await press(seats, "B1", "B2", "Undo");
      await expectRows(seats, { "A1 taken": ["false", 1], seats: "1" });
      await press(seats, "Redo");
      // The sandbox's storage lasts for one run.
      if (major === 1) await page.reload();
      await expectText(seats.locator(".state"), 'Set { "B1", "B2" }');
    });

    test("mutant's slices and IndexedDB", async () => {
      const page = await site.open("#/mutant");
      const session = await start(page, "session");
      await press(session, "Get mail");
      await expectText(session.locator(".state"), "unread: 1");
      await expectRows(session, { greeting: ["Sign in", 1] });
      await press(session, "Sign in");
      await expectRows(session, { greeting: "Ada, 1 unread" });
      await press(session, "Sign out");
      await expectText(session.locator(".state"), "user: null,\n  inbox: { unread: 0 }");

      const album = await start(page, "database");
      await expectRows(album, { loaded: "true" });
      await press(album, "Add 2 MB", "Add 2 MB", "Add 2 MB", "Start a new store");
      await expectRows(album, { album: ["6 MB", 2] });
      await page.reload();
      // What the sandbox saved is gone: it never reached the site's own database.
      await expectRows(stage(page, "database"), {
        loaded: "true",
        album: major === 1 ? "6 MB" : "0 MB",
      });
    });

    test("a grouped undo, and a Redux reducer", async () => {
      const page = await site.open("#/mutant");
      const player = await start(page, "groups");
      const slider = player.getByLabel("Volume");
      await slider.click({ position: { x: 100, y: 8 } });
      const before = await slider.inputValue();
      await page.mouse.down();
      for (const x of [70, 40, 1]) await slider.hover({ position: { x, y: 8 } });
      await page.mouse.up();
      await press(player, "Someone joins");
      await expectRows(player, { volume: "0", listeners: "2" });
      await press(player, "Undo");
      await expectRows(player, { volume: before, listeners: ["2", 2] });
      await press(player, "Undo");
      await expectRows(player, { volume: "20" });

      const stops = await start(page, "redux");
      await stops.getByLabel("Stop 1").press("End");
      await page.keyboard.type("side");
      await press(stops, "Reverse");
      await expectText(stops.locator(".state"), '"Oval" },\n  {\n    id: 1,\n    name: "Bankside"');
    });

    test("current", async () => {
      const page = await site.open("#/mutant");
      const trip = await start(page, "current");
      await press(trip, "Add a stop");
      await expectRows(trip, { "route === kept": "false", "fare === kept": ["true", 1] });
      expect(await trip.locator('[data-label="kept"]').textContent()).not.toContain("Oval");
      await press(trip, "Keep it");
      await expectRows(trip, { "route === kept": "true" });

      await page.getByRole("link", { name: "ref", exact: true }).click();
      await expectText(page.locator("h1"), "@x/ref");
      const post = await start(page, "current");
      await expectRows(post, { "unsaved changes": "false" });
      await press(post, "Add a tag");
      await expectRows(post, { "unsaved changes": "true" });
      await press(post, "Save");
      await expectRows(post, { "unsaved changes": "false" });
    });

    test("reducer", async () => {
      const page = await site.open("#/reducer");
      const sheep = await start(page, "actions");
      await press(sheep, "Add 1", "Rename", "Clear");
      await expectRows(sheep, { count: ["0", 3], name: ["nothing", 3], both: ["0 nothing", 4] });

      const player = await start(page, "narrowing");
      await press(player, "Add a song", "Turn it up");
      await expectText(player.getByRole("alert"), 'Action "volume" not allowed');
      await expectRows(player, { songs: "1", volume: ["4", 1] });
      await press(player, "Clear the queue");
      await expectRows(player, { songs: "0" });
    });

    test("fluent", async () => {
      const page = await site.open("#/fluent");
      const user = await start(page, "paths");
      const flashed = await user.evaluate(async (root) => {
        root.querySelector("button")?.click();
        await Promise.resolve();
        const rows = [...root.querySelectorAll<HTMLElement>(".reader")];
        return rows.filter((row) => row.getAnimations().length).map((row) => row.dataset.label);
      });
      expect(flashed).toEqual(["age"]);
      await press(user, 'write.tags.push("code")', 'write.user.name("Grace")');
      await expectRows(user, { age: ["37", 2], name: ["Grace", 2], tags: ["2", 2] });

      const rows = await start(page, "operators");
      await press(rows, "$filter: zero evens");
      await expectRows(rows, { "row 0": ["1", 1], "row 1": ["0", 2] });
      await press(rows, "$delete: zeros", "$all: add 1", "$range: double 0 to 2");
      await press(rows, "$in: first to 9", "$batch: rotate");
      await expectText(rows.locator(".state"), "[8, 12, 9]");
      await press(rows, "$replace: start over");
      await expectText(rows.locator(".state"), "[1, 2, 3, 4, 5]");

      const shop = await start(page, "collections");
      await press(shop, "Restock jam", "Star tea");
      await expectRows(shop, { tea: ["2", 1], jam: ["1", 2], kinds: "3", "tea starred": "true" });

      const font = await start(page, "wrap");
      await press(font, "Larger", "Bold, the old way", "Export");
      await expectRows(font, { size: ["15", 2], export: '{"size":15,"bold":true}' });
    });

    test("ref", async () => {
      const page = await site.open("#/ref");
      const box = await start(page, "signals");
      await press(box, "Grow both");
      await expectRows(box, { area: ["12", 2], wide: ["false", 1] });
      await box.getByLabel("Width").fill("9");
      await expectRows(box, { area: "27", wide: ["true", 2] });

      const user = await start(page, "lenses");
      await user.getByLabel("City").fill("<b>Paris</b>");
      await press(user, "Move upstairs");
      await expectRows(user, { name: ["Ada", 1], city: ["<b>Paris</b>", 2], floor: ["2", 2] });

      const lift = await start(page, "effects");
      await press(lift, "Ring", "Ring");
      await expectRows(lift, { display: "floor 0, rung 0", trips: "0", rings: "2" });
      // On Solid 2 the first write of the effect shows after the first render, so the count differs.
      if (major === 1) await expectRows(lift, { display: ["floor 0, rung 0", 1] });
      await press(lift, "Go up");
      await expectRows(lift, { display: "floor 1, rung 2", trips: "1" });

      const match = await start(page, "wrap");
      await press(match, "Next round", "Home scores");
      await expectRows(match, { round: "2", home: ["1", 2], away: ["0", 1] });
    });

    test("ctrl-flow's components", async () => {
      const page = await site.open("#/ctrl-flow");
      const frames = await start(page, "enfold");
      await frames.getByLabel("Recycled").fill("kept");
      await frames.getByLabel("Rebuilt").fill("lost");
      await press(frames, "Toggle the frames");
      expect(await frames.locator(".box").getByLabel("Recycled").inputValue()).toBe("kept");
      expect(await frames.locator(".box").getByLabel("Rebuilt").inputValue()).toBe("");

      const dock = await start(page, "recycled");
      await dock.getByLabel("Recycled").fill("kept");
      await dock.getByLabel("Rebuilt").fill("lost");
      await press(dock, "Dock the fields");
      expect(await dock.locator("fieldset").getByLabel("Recycled").inputValue()).toBe("kept");
      expect(await dock.locator("fieldset").getByLabel("Rebuilt").inputValue()).toBe("");

      const train = await start(page, "variants");
      for (const notice of ["Due in 1 min.", "Go to platform 4b.", "You missed it."]) {
        await press(train, "Wait a minute");
        await expectText(train.locator(".box"), notice);
      }

      const status = await start(page, "cases");
      await expectText(status, "Not sent yet");
      await press(status, "404");
      await expectText(status, "Failed with 404");
      await press(status, "302");
      await expectText(status, "Something else");

      const tools = await start(page, "toolbar");
      const bar = () => tools.locator(".box > *").allTextContents();
      await tools.getByLabel("Cut's order").fill("9");
      await expect.poll(bar).toEqual(["Copy", "Paste", "Cut", "Slide to reorder."]);
      await press(tools, "Dock the hint");
      await expect.poll(bar).toEqual(["Copy", "Paste", "Cut"]);
      await expectText(tools, "Slide to reorder.");
    });

    test("ctrl-flow's helpers", async () => {
      const page = await site.open("#/ctrl-flow");
      const units = await start(page, "units");
      await units.getByLabel("Fahrenheit").fill("212.");
      await expectText(units.locator(".state"), 'kelvin: "373.15"');
      expect(await units.getByLabel("Celsius").inputValue()).toBe("100");
      expect(await units.getByLabel("Fahrenheit").inputValue()).toBe("212.");

      const game = await start(page, "signals");
      await press(game, "Score, up to 3", "Swap", "Same whistle");
      await expectRows(game, { team: "Blue", score: ["0", 3], whistle: ["peep", 2] });

      const props = await start(page, "props");
      await press(props, "Change the prop");
      await expectRows(props, {
        "plain props": "4,5,6",
        memoProps: "2,2,2",
        splitAndMemoProps: "2,2,2",
        splitAndMemoSomeProps: "2,2,2",
      });

      const context = await start(page, "context");
      await press(context, "Switch language", "Debug");
      await expectRows(context, {
        "in the provider": "language() is Welsh",
        "in SameContext": ["English", 1],
        "in runWithContext": "EUR",
        "after it": "USD",
      });

      const search = await start(page, "resource");
      await expectRows(search, { found: "Bank, Barbican, Borough, Brixton" });
      await press(search, "Limit the next search to 1");
      await expectRows(search, { loading: ["false", 2] });
      await search.getByLabel("Stop").fill("ba");
      await expectRows(search, { found: "Bank" });
    });
  });
});
