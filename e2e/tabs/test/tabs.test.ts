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
});
