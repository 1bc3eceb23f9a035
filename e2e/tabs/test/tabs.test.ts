import type { Page } from "puppeteer-core";
import { describe, expect, it } from "vitest";
import { editTogether, errorsOf, expectEdits, inEachBrowser, read, STORAGES } from "./harness.ts";

inEachBrowser("the tests of persist in real tabs", (profile) => {
  describe.each(STORAGES)("on %s", (storage) => {
    const open = () => profile.open({ storage });
    const openTabs = (count: number) => Promise.all(Array.from({ length: count }, open));

    it.each([
      ["two tabs in step", 2, 30, 70, false],
      ["two tabs in a burst", 2, 50, 0, true],
      ["three tabs at once", 3, 40, 10, true],
    ])("%s keep every edit", async (_, count, edits, every, flushes) => {
      const tabs = await openTabs(count);
      await Promise.all(editTogether(tabs, edits, every, flushes));
      await expectEdits(tabs, count * edits, open);
    });

    it.each([true, false])(
      "a tab that closes right after a write loses nothing (flushed: %s)",
      async (flushes) => {
        const [staying, closing] = (await openTabs(2)) as [Page, Page];
        const [stayed, closed] = editTogether([staying, closing], 10, 10, flushes);
        await closed;
        await closing.close({ runBeforeUnload: true });
        await stayed;
        await expectEdits([staying], 20, open);
      },
    );

    it.each(["in turn", "at once"])(
      "two tabs that assign the same row, and save %s, add its label once",
      async (order) => {
        const openHeld = () => profile.open({ storage, saves: "on flush" });
        const tabs = [await openHeld(), await openHeld()];
        await tabs[0]!.evaluate(() =>
          window.app.save((state) => (state.issue = { id: 1, labels: ["ui"] })),
        );
        await expect.poll(async () => (await read(tabs[1]!)).issue).not.toBeNull();

        const issue = { id: 1, labels: ["ui", "bug"] };
        for (const tab of tabs)
          await tab.evaluate((issue) => window.app.run((state) => (state.issue = issue)), issue);
        const flush = (tab: Page) => tab.evaluate(() => window.app.flush());
        if (order === "at once") await Promise.all(tabs.map(flush));
        else for (const tab of tabs) await flush(tab);

        // A tab that has the other's later edit has heard of its assignment too.
        await Promise.all(editTogether(tabs, 1, 0, true));
        await expectEdits(tabs, 2, open);
        for (const tab of [...tabs, await open()]) expect((await read(tab)).issue).toEqual(issue);
      },
    );

    it("a dispatch in the app's visibilitychange handler outlasts a reload", async () => {
      const tab = await open();
      await tab.evaluate(() =>
        document.addEventListener("visibilitychange", () =>
          window.app.run((state) => (state.own.left = 1)),
        ),
      );
      await tab.reload();
      await expect.poll(async () => (await read(tab)).own).toEqual({ left: 1 });
    });

    it("a sign-out holds against a tab that keeps writing", async () => {
      const [a, b] = (await openTabs(2)) as [Page, Page];
      await a.evaluate(() => window.app.run((state) => (state.token = "secret")));
      await expect.poll(async () => (await read(b)).token).toBe("secret");
      const editing = b.evaluate(() => window.app.edit("b", 100, Date.now(), 4, true));
      await a.evaluate(() => (window.app.run((state) => (state.token = null)), window.app.clear()));
      await editing;
      await b.evaluate(() => window.app.run((state) => (state.own.theme = 1)));
      const signedOut = { token: null, own: { theme: 1 } };
      for (const tab of [a, b, await open()])
        await expect.poll(() => read(tab)).toMatchObject(signedOut);
    });

    it("a page catches up when the user goes back to it", async () => {
      const [away, other] = (await openTabs(2)) as [Page, Page];
      await profile.leave(away);
      await other.evaluate(
        () => (window.app.run((state) => (state.own.meanwhile = 1)), window.app.flush()),
      );
      await away.evaluate(() => void setTimeout(() => history.back()));
      await expect.poll(async () => (await read(away)).own).toEqual({ meanwhile: 1 });
      // A message on its channel has the browser drop the cached page, and load it again.
      if (storage === "localStorage")
        expect(await away.evaluate(() => window.app.wasRestored)).toBe(true);
    });
  });

  it("IndexedDB holds what localStorage refuses, which leaves the last state whole", async () => {
    for (const [storage, length, errors] of [
      ["localStorage", 1, [expect.stringMatching(/was not saved.*indexedDbStorage.*quota/)]],
      ["IndexedDB", 12e6, []],
    ] as const) {
      const tab = await profile.open({ storage });
      await tab.evaluate(async () => {
        for (const token of ["x", "x".repeat(12e6)]) {
          window.app.run((state) => (state.token = token));
          await window.app.flush();
        }
      });
      expect(await errorsOf(tab)).toEqual(errors);
      const next = await profile.open({ storage });
      expect(await next.evaluate(() => window.app.read().token!.length)).toBe(length);
    }
  });

  // Firefox stops a script that is still running when the process of a closed tab is due to end.
  it("a tab that closes keeps its last edit, even if the save is slow", async () => {
    for (const token of ["first", "second", "third"]) {
      const closing = await profile.open({ saves: "on flush" });
      await closing.evaluate((token) => {
        // This stands for the time that a large state takes.
        const { setItem } = Storage.prototype;
        Storage.prototype.setItem = function (key, value) {
          for (const end = performance.now() + 200; performance.now() < end;);
          setItem.call(this, key, value);
        };
        window.app.run((state) => (state.token = token));
      }, token);
      await closing.close({ runBeforeUnload: true });
      const next = await profile.open();
      await expect.poll(async () => (await read(next)).token).toBe(token);
      await next.close();
    }
  });

  it.each([
    ["removeItem", () => window.app.indexedDbStorage().removeItem("app")],
    [
      "deleteDatabase",
      () =>
        new Promise<void>((resolve, reject) => {
          const request = indexedDB.deleteDatabase("@x/mutant");
          request.onsuccess = () => resolve();
          request.onerror = () => reject(request.error);
        }),
    ],
  ])("a tab on IndexedDB goes back to its defaults at another tab's %s", async (_, remove) => {
    const tab = await profile.open({ storage: "IndexedDB" });
    const defaults = await read(tab);
    await tab.evaluate(() => window.app.save((state) => (state.token = "secret")));
    // Its own store is on localStorage, so no `persist` of the removed key runs there.
    const other = await profile.open({ storage: "localStorage" });
    await other.evaluate(remove);
    await expect.poll(() => read(tab)).toEqual(defaults);
    expect(await errorsOf(tab)).toEqual([]);
  });

  it("an edit too large for a note is reported as a page on IndexedDB closes", async () => {
    const tab = await profile.open({ storage: "IndexedDB" });
    await tab.evaluate(() => {
      window.app.run((state) => (state.token = "x".repeat(6e6)));
      dispatchEvent(new PageTransitionEvent("pagehide"));
    });
    await expect.poll(() => errorsOf(tab)).toContainEqual(expect.stringMatching(/closes/));
  });
});
