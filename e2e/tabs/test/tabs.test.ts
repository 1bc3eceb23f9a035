import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { canRunInBrowser, findChromium, serveStatic } from "../../../config/browser.ts";
import type { StaticServer } from "../../../config/browser.ts";
import { run } from "../../../config/command.ts";
import type {} from "../src/page.ts";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The page on today's build, and on release 0.1.0. */
async function buildPages() {
  mkdirSync(path("../dist"), { recursive: true });
  await run(path("../dist"), [
    "tar",
    "-xzf",
    path("../../packed/releases/0.1.0/x-mutant-0.1.0.tgz"),
  ]);
  const released = { "@x/mutant": path("../dist/package/dist/solid1.js") };
  for (const [name, alias] of Object.entries({ today: {}, released })) {
    const outfile = path(`../dist/${name}.js`);
    await build({
      entryPoints: [path("../src/page.ts")],
      outfile,
      alias,
      bundle: true,
      logLevel: "error",
    });
    writeFileSync(
      path(`../dist/${name}.html`),
      `<!doctype html><script src="${name}.js"></script>`,
    );
  }
  writeFileSync(path("../dist/elsewhere.html"), "<!doctype html>");
}

describe.runIf(canRunInBrowser("the tests of persist in real tabs"))("in Chromium", () => {
  let browser: Browser;
  let server: StaticServer;
  let context: BrowserContext;

  beforeAll(async () => {
    await buildPages();
    server = await serveStatic(path("../dist"));
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
      ignoreDefaultArgs: ["--disable-back-forward-cache"],
    });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  beforeEach(async () => void (context = await browser.newContext()));
  afterEach(() => context.close());

  async function openPage(address: string) {
    const tab = await context.newPage();
    await tab.goto(server.url + address);
    await tab.evaluate(() => window.app.ready);
    return tab;
  }
  const read = (tab: Page) => tab.evaluate(() => window.app.read());
  const errorsOf = (tab: Page) => tab.evaluate(() => window.app.errors);

  describe.each(["localStorage", "IndexedDB"])("on %s", (storage) => {
    const open = () => openPage(`today.html?${storage}`);
    const openTabs = (count: number) => Promise.all(Array.from({ length: count }, open));

    /** Each tab, and a new one, comes to hold `count` edits, in one order. */
    async function expectEdits(tabs: Page[], count: number) {
      await expect
        .poll(async () => {
          const states = await Promise.all(tabs.map(read));
          const orders = new Set(states.map(({ rows }) => JSON.stringify(rows)));
          return [
            orders.size,
            ...states.flatMap(({ own, rows }) => [Object.keys(own).length, rows.length]),
          ];
        })
        .toEqual([1, ...tabs.flatMap(() => [count, count])]);
      const fresh = await open();
      await expect
        .poll(async () => {
          const [first, last] = [await read(tabs[0]!), await read(fresh)];
          return JSON.stringify(first.rows) === JSON.stringify(last.rows);
        })
        .toBe(true);
      for (const tab of [...tabs, fresh]) expect(await errorsOf(tab)).toEqual([]);
    }

    function editTogether(tabs: Page[], count: number, every: number, flushes: boolean) {
      const start = Date.now() + 200;
      return tabs.map((tab, index) =>
        tab.evaluate((args) => window.app.edit(...args), [
          "abc"[index]!,
          count,
          start,
          every,
          flushes,
        ] as const),
      );
    }

    it.each([
      ["two tabs in step", 2, 30, 70, false],
      ["two tabs in a burst", 2, 50, 0, true],
      ["three tabs at once", 3, 40, 10, true],
    ])("%s keep every edit", async (_, count, edits, every, flushes) => {
      const tabs = await openTabs(count);
      await Promise.all(editTogether(tabs, edits, every, flushes));
      await expectEdits(tabs, count * edits);
    });

    it.each([true, false])(
      "a tab that closes right after a write loses nothing (flushed: %s)",
      async (flushes) => {
        const [staying, closing] = (await openTabs(2)) as [Page, Page];
        const [stayed, closed] = editTogether([staying, closing], 10, 10, flushes);
        await closed;
        await closing.close({ runBeforeUnload: true });
        await stayed;
        await expectEdits([staying], 20);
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
      await away.goto(`${server.url}elsewhere.html`);
      await other.evaluate(
        () => (window.app.run((state) => (state.own.meanwhile = 1)), window.app.flush()),
      );
      // Playwright loses track of a page that is restored, so this asks the browser itself.
      const session = await context.newCDPSession(away);
      const { entries, currentIndex } = await session.send("Page.getNavigationHistory");
      await session.send("Page.navigateToHistoryEntry", { entryId: entries[currentIndex - 1]!.id });
      const ask = async (expression: string) =>
        (await session.send("Runtime.evaluate", { expression, returnByValue: true })).result.value;
      await expect.poll(() => ask("window.app?.read().own")).toEqual({ meanwhile: 1 });
      // A message on its channel has Chromium drop the cached page, and load it again.
      if (storage === "localStorage") expect(await ask("app.wasRestored")).toBe(true);
    });
  });

  it("IndexedDB holds what localStorage refuses, which leaves the last state whole", async () => {
    for (const [storage, length, errors] of [
      ["localStorage", 1, [expect.stringMatching(/was not saved.*indexedDbStorage.*quota/)]],
      ["IndexedDB", 12e6, []],
    ] as const) {
      const tab = await openPage(`today.html?${storage}`);
      await tab.evaluate(async () => {
        for (const token of ["x", "x".repeat(12e6)]) {
          window.app.run((state) => (state.token = token));
          await window.app.flush();
        }
      });
      expect(await errorsOf(tab)).toEqual(errors);
      const next = await openPage(`today.html?${storage}`);
      expect(await next.evaluate(() => window.app.read().token!.length)).toBe(length);
    }
  });

  it("a tab that runs release 0.1.0 hands its data on, and destroys nothing after", async () => {
    const old = await openPage("released.html");
    await old.evaluate(() => window.app.edit("old", 2, Date.now(), 0, true));
    const today = await openPage("today.html");
    await expect.poll(async () => (await read(today)).rows).toHaveLength(2);
    await today.evaluate(() => window.app.edit("new", 2, Date.now(), 0, true));
    await expect.poll(() => errorsOf(old)).toContainEqual(expect.stringMatching(/newer release/));
    await old.evaluate(() => window.app.edit("late", 1, Date.now(), 0, true));
    const { rows } = await read(await openPage("today.html"));
    expect(rows.map(({ id }) => id)).toEqual(["old0", "old1", "new0", "new1"]);
  });
});
