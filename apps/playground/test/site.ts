import { fileURLToPath } from "node:url";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";
import { canRunInBrowser, launchChromium, serveStatic } from "../../../config/browser.ts";
import type { StaticServer } from "../../../config/browser.ts";

interface View {
  colorScheme?: "light" | "dark";
  width?: number;
}

export interface Site {
  url(): string;
  /** The errors so far, for a test that expects some. */
  takeFaults(): string[];
  /** Opens `hash` in a new tab. The tabs of one test share their storage. */
  open(hash: string, view?: View): Promise<Page>;
}

const dist = fileURLToPath(new URL("../dist", import.meta.url));

/**
 * A suite against the built site, on a bare static host under a sub-path. Each test also fails on
 * a console error or warning, an uncaught error, or a request to anywhere outside that sub-path.
 */
export function describeSite(name: string, suite: (site: Site) => void): void {
  describe.runIf(canRunInBrowser(`the browser tests of ${name}`))(name, () => {
    let browser: Browser;
    let context: BrowserContext;
    let server: StaticServer;
    const tabs: Page[] = [];
    const faults: string[] = [];

    beforeAll(async () => {
      browser = await launchChromium();
      context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
      // A window costs about a second to open, so a blank tab holds this one for the whole suite.
      await context.newPage();
      context.on("weberror", (fault) => faults.push(String(fault.error())));
      context.on("console", (message) => {
        if (["error", "warning"].includes(message.type())) faults.push(message.text());
      });
      context.on("request", (request) => {
        if (!request.url().startsWith(server.url)) faults.push(`Asked for ${request.url()}`);
      });
    });
    afterAll(() => browser?.close());

    // Servers stay up to the end, so each test has a new port: a new origin, with empty storage.
    const servers: StaticServer[] = [];
    beforeEach(async () => {
      server = await serveStatic(dist, "/any/path/");
      servers.push(server);
    });
    afterAll(() => Promise.all(servers.map((one) => one.close())));
    afterEach(async () => {
      await Promise.all(tabs.splice(0).map((tab) => tab.close()));
      expect(faults.splice(0)).toEqual([]);
    });

    suite({
      url: () => server.url,
      takeFaults: () => faults.splice(0),
      async open(hash, { colorScheme, width } = {}) {
        const page = await context.newPage();
        tabs.push(page);
        if (colorScheme) await page.emulateMedia({ colorScheme });
        if (width) await page.setViewportSize({ width, height: 800 });
        const response = await page.goto(server.url + hash);
        if (!response?.ok()) throw new Error("The site is not built. Run `npm run build` first.");
        await page.locator("h1").waitFor();
        return page;
      },
    });
  });
}
