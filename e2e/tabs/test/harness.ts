import type { Browser, BrowserContext, Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";
import {
  BROWSER_NAMES,
  launchBrowser,
  openTab,
  shiftClock,
} from "../../../config/both-browsers.ts";
import { canRunInBrowser, serveStatic } from "../../../config/browser.ts";
import type { StaticServer } from "../../../config/browser.ts";
import type {} from "../src/page.ts";
import { PAGES, type Build } from "./setup.ts";

export const STORAGES = ["localStorage", "IndexedDB"] as const;

export interface TabOptions {
  storage?: (typeof STORAGES)[number];
  build?: Build;
  /** How many milliseconds the page's clock is ahead. */
  clock?: number;
  /** With `"on flush"`, no timer saves a change, so the test decides when other tabs hear of it. */
  saves?: "soon" | "on flush";
}

/** A browser whose storages are empty at the start of each test. */
export interface Profile {
  /** Opens the app in a new tab, and waits for its first load. */
  open(options?: TabOptions): Promise<Page>;
  /** Opens a page of the same site that does not run the app. */
  openElsewhere(): Promise<Page>;
  /** Takes a tab to a page of the same site that does not run the app. */
  leave(tab: Page): Promise<void>;
}

/** Defines the tests once for each browser, which is started once for all of them. */
export function inEachBrowser(suite: string, defineTests: (profile: Profile) => void): void {
  for (const browserName of BROWSER_NAMES) {
    describe.runIf(canRunInBrowser(suite, browserName))(`in ${browserName}`, () => {
      let browser: Browser;
      let server: StaticServer;
      let context: BrowserContext;

      beforeAll(async () => {
        server = await serveStatic(PAGES);
        browser = await launchBrowser(browserName);
      });
      afterAll(async () => {
        await browser?.close();
        await server?.close();
      });
      beforeEach(async () => void (context = await browser.createBrowserContext()));
      afterEach(() => context.close());

      async function leave(tab: Page) {
        await tab.goto(`${server.url}elsewhere.html`);
      }

      defineTests({
        async open({ storage = "localStorage", build = "today", clock, saves = "soon" } = {}) {
          const tab = await openTab(context);
          if (clock) await shiftClock(tab, clock);
          await tab.goto(`${server.url}${build}.html?${new URLSearchParams({ storage, saves })}`);
          await tab.evaluate(() => window.app.ready);
          return tab;
        },
        async openElsewhere() {
          const tab = await openTab(context);
          await leave(tab);
          return tab;
        },
        leave,
      });
    });
  }
}

export const read = (tab: Page) => tab.evaluate(() => window.app.read());
export const errorsOf = (tab: Page) => tab.evaluate(() => window.app.errors);

/** Adds an item to the array that has no ids, and saves it. */
export const push = (tab: Page, item: string) =>
  tab.evaluate((item) => window.app.save((state) => state.list.push(item)), item);

export async function reload(tab: Page) {
  await tab.reload();
  await tab.evaluate(() => window.app.ready);
}

/** Has each tab make `count` edits, `every` milliseconds apart, from the same moment on. */
export function editTogether(tabs: Page[], count: number, every: number, flushes: boolean) {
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

/** Each tab, and a new one from `open`, comes to hold `count` edits, in one order. */
export async function expectEdits(tabs: Page[], count: number, open: () => Promise<Page>) {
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
