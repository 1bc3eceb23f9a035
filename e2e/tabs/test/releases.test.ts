import { describe, expect, it } from "vitest";
import { HOUR } from "../../../config/both-browsers.ts";
import {
  editTogether,
  errorsOf,
  expectEdits,
  inEachBrowser,
  push,
  read,
  reload,
  STORAGES,
} from "./harness.ts";

inEachBrowser("the tests of persist beside its past releases", (profile) => {
  it("a tab that runs release 0.1.0 hands its data on, and destroys nothing after", async () => {
    const old = await profile.open({ build: "0.1.0" });
    await old.evaluate(() => window.app.edit("old", 2, Date.now(), 0, true));
    const today = await profile.open();
    await expect.poll(async () => (await read(today)).rows).toHaveLength(2);
    await today.evaluate(() => window.app.edit("new", 2, Date.now(), 0, true));
    await expect.poll(() => errorsOf(old)).toContainEqual(expect.stringMatching(/newer release/));
    await old.evaluate(() => window.app.edit("late", 1, Date.now(), 0, true));
    const { rows } = await read(await profile.open());
    expect(rows.map(({ id }) => id)).toEqual(["old0", "old1", "new0", "new1"]);
  });

  describe.each(STORAGES)("on %s", (storage) => {
    it("a tab that runs release 0.2.0 and one on today's build keep every edit, once", async () => {
      const open = () => profile.open({ storage });
      const tabs = [await profile.open({ storage, build: "0.2.0" }), await open()];
      await Promise.all(editTogether(tabs, 30, 10, true));
      await expectEdits(tabs, 60, open);

      // A row that is added twice is merged by its id, so only items with none show a repeat.
      await Promise.all([push(tabs[0]!, "milk"), push(tabs[1]!, "eggs")]);
      for (const tab of [...tabs, await open()])
        await expect.poll(async () => (await read(tab)).list.toSorted()).toEqual(["eggs", "milk"]);
    });

    it("today's build opens the list right when it takes turns with 0.2.0, hours apart", async () => {
      const list: string[] = [];
      for (const [visit, item] of ["milk", "eggs", "tea", "rice", "salt", "jam"].entries()) {
        const build = visit % 2 ? "today" : "0.2.0";
        const tab = await profile.open({ storage, build, clock: visit * 2 * HOUR });
        expect((await read(tab)).list, `as ${build} opens visit ${visit}`).toEqual(list);
        await push(tab, item);
        list.push(item);
        // Release 0.2.0 would repeat an item at a reload, and no later build could tell.
        if (build === "today") {
          await reload(tab);
          expect((await read(tab)).list, `after a reload in visit ${visit}`).toEqual(list);
        }
        expect(await errorsOf(tab)).toEqual([]);
        await tab.close();
      }
    });
  });
});
