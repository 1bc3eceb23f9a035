import { fileURLToPath } from "node:url";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { canRunInBrowser, launchChromium, serveStatic } from "../../../config/browser.ts";
import type { StaticServer } from "../../../config/browser.ts";

export interface Site {
  url(): string;
  /** Opens `hash` as a new visitor, with storage of their own. */
  open(hash: string, options?: BrowserContextOptions): Promise<Page>;
  /** Opens the same address in another tab of the same visitor. */
  secondTab(page: Page): Promise<Page>;
}

const dist = fileURLToPath(new URL("../dist", import.meta.url));

/**
 * A suite against the built site, on a bare static host under a sub-path. Each test also fails on
 * a console error or warning, an uncaught error, or a request to anywhere outside that sub-path.
 */
export function describeSite(name: string, suite: (site: Site) => void): void {
  describe.runIf(canRunInBrowser(`the browser tests of ${name}`))(name, () => {
    let browser: Browser;
    let server: StaticServer;
    const contexts: BrowserContext[] = [];
    const faults: string[] = [];

    beforeAll(async () => {
      [browser, server] = await Promise.all([launchChromium(), serveStatic(dist, "/any/path/")]);
    });
    afterAll(() => Promise.all([browser?.close(), server?.close()]));
    afterEach(async () => {
      await Promise.all(contexts.splice(0).map((context) => context.close()));
      expect(faults.splice(0)).toEqual([]);
    });

    async function visit(context: BrowserContext, url: string): Promise<Page> {
      const page = await context.newPage();
      const response = await page.goto(url);
      if (!response?.ok()) throw new Error("The site is not built. Run `npm run build` first.");
      await page.locator("h1").waitFor();
      return page;
    }

    suite({
      url: () => server.url,
      secondTab: (page) => visit(page.context(), page.url()),
      async open(hash, options) {
        const permissions = ["clipboard-read", "clipboard-write"];
        const context = await browser.newContext({ permissions, ...options });
        contexts.push(context);
        context.on("weberror", (fault) => faults.push(String(fault.error())));
        context.on("console", (message) => {
          if (["error", "warning"].includes(message.type())) faults.push(message.text());
        });
        context.on("request", (request) => {
          if (!request.url().startsWith(server.url)) faults.push(`Asked for ${request.url()}`);
        });
        return visit(context, server.url + hash);
      },
    });
  });
}
