import type { Page } from "puppeteer-core";
import { describe, expect, it } from "vitest";
import { DAY, HOUR } from "../../../config/both-browsers.ts";
import { errorsOf, inEachBrowser, push, read, reload, STORAGES } from "./harness.ts";

const notesIn = (tab: Page) =>
  tab.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("@x/mutant note ")));

/** Keeps every other transaction on the database waiting, until `tab` closes. */
const holdDatabase = (tab: Page) =>
  tab.evaluate(
    () =>
      new Promise<void>((resolve, reject) => {
        const opening = indexedDB.open("@x/mutant");
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          const texts = opening.result.transaction("texts", "readwrite").objectStore("texts");
          const keepBusy = (): void =>
            void (texts.count().onsuccess = () => (resolve(), keepBusy()));
          keepBusy();
        };
      }),
  );

inEachBrowser("the tests of persist over several visits", (profile) => {
  describe.each(STORAGES)("on %s", (storage) => {
    it.each([
      ["61 minutes later", [0, 61 * 60_000]],
      ["with the clock set back a day", [0, -DAY]],
      ["with the clock set back a day, and then put right", [0, -DAY, 0]],
    ])("a user who comes back %s has each item once", async (_, clocks) => {
      const items = ["milk", "eggs", "tea"];
      for (const [visit, clock] of clocks.entries()) {
        const tab = await profile.open({ storage, clock });
        await push(tab, items[visit]!);
        expect(await errorsOf(tab)).toEqual([]);
        for (let reloads = 1; visit > 0 && reloads <= 2; reloads++) {
          await reload(tab);
          const message = `after reload ${reloads} of visit ${visit}`;
          expect((await read(tab)).list, message).toEqual(items.slice(0, visit + 1));
          expect(await errorsOf(tab)).toEqual([]);
        }
        await tab.close();
      }
    });
  });

  it("an edit as a page on IndexedDB closes is taken in once, two hours later", async () => {
    const open = (clock: number) => profile.open({ storage: "IndexedDB", clock });
    const closing = await profile.open({ storage: "IndexedDB", saves: "on flush" });
    await push(closing, "milk");
    // However long the page takes to close, its last save cannot end, and only its note is left.
    const holder = await profile.openElsewhere();
    await holdDatabase(holder);
    await closing.evaluate(() =>
      window.app.run((state) => (state.list.push("eggs"), (state.token = "first"))),
    );
    // Firefox may stop a handler halfway as its tab closes, but not as the tab goes to another page.
    await profile.leave(closing);
    await expect.poll(() => notesIn(holder)).toHaveLength(1);
    await closing.close();
    await holder.close();

    let token = "first";
    for (const hours of [2, 4, 6]) {
      const tab = await open(hours * HOUR);
      expect(await read(tab), `after ${hours} hours`).toMatchObject({
        list: ["milk", "eggs"],
        token,
      });
      token = `set after ${hours} hours`;
      await tab.evaluate((token) => window.app.save((state) => (state.token = token)), token);
      expect(await errorsOf(tab)).toEqual([]);
      await tab.close();
    }
    expect(await notesIn(await profile.openElsewhere())).toEqual([]);
  });
});
