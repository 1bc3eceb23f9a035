// The same pages in a real browser, which streams, lays out, scrolls and has `moveBefore`.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { canRunInBrowser, launchChromium } from "../../../config/browser.ts";
import type { PageName } from "../src/app.tsx";
import { entries, immediate, SAVED_THEME, waiting } from "./expected.ts";
import {
  afterShell,
  browserScript,
  hydrationScript,
  majors,
  renderersOf,
  serverOf,
} from "./harness.ts";
import type { Major, Renderer } from "./harness.ts";

// Solid 1 sends a failure as a rejected promise, which it reads without handling.
const HANDLE_FAILURES = `<script>onunhandledrejection = (event) => {
  if (Object.values(_$HY.r).includes(event.promise)) event.preventDefault();
}</script>`;

/** What the server sends next. The response stays open until `rest` has settled. */
let response: { first: string; rest: Promise<string>; script: string };

const server = createServer(async (request, reply) => {
  const { first, rest, script } = response;
  if (request.url === "/app.js") return void reply.end(script);
  if (request.url === "/route.js") {
    await rest;
    return void reply
      .writeHead(200, { "content-type": "text/javascript" })
      .end("export default (props) => ((globalThis.hasRouteRun = true), Route(props))");
  }
  reply.writeHead(200, { "content-type": "text/html; charset=utf-8" }).write(first);
  reply.end(request.url === "/" ? await rest : "");
});

describe.runIf(canRunInBrowser("the hydration pages in Chromium"))("in Chromium", () => {
  let browser: Browser;
  let tab: Page;
  let logs: string[];

  beforeAll(async () => {
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    browser = await launchChromium();
    tab = await browser.newPage();
    tab.on("console", (message) => logs.push(message.text()));
    tab.on("pageerror", (error) => logs.push(error.message));
  }, 120_000);

  afterAll(async () => {
    await browser.close();
    server.close();
  });

  /** Hydrates the first chunk while the response is open. Returns what sends all else. */
  async function open(major: Major, renderer: Renderer, page: PageName) {
    // jsdom has run the dev builds. Solid 2's production build has other names for its fields, but
    // its server hides the messages that some pages show.
    const showsServerError = ["FailingContent", "LateFailure", "Resource"].includes(page);
    const mode = major === "solid2" && !showsServerError ? "production" : "development";
    const input = renderer === "stream" ? { wait: afterShell } : {};
    const [first, ...rest] = await renderersOf(major, mode)[renderer](page, input);
    let finish!: () => void;
    logs = [];
    response = {
      script: browserScript(major, mode),
      first: `<!doctype html><head>${hydrationScript(major)}${HANDLE_FAILURES}</head><div id="app">${first}</div>
        <script src="/app.js"></script>
        <script>served = [...document.querySelectorAll("main *")]; app.hydrate("${page}", {});
        document.documentElement.dataset.hydrated = ""</script>`,
      rest: new Promise((send) => (finish = () => send(rest.join("")))),
    };
    onTestFinished(() => {
      finish();
      expect(logs, "what the browser logged").toEqual([]);
    });
    const { port } = server.address() as AddressInfo;
    await tab.goto(`http://127.0.0.1:${port}/`, { waitUntil: "commit" });
    await tab.waitForSelector("[data-hydrated]", { state: "attached" });
    return finish;
  }

  // Solid 1 streams a space in place of a boundary that failed.
  const shown = async () => (await tab.textContent("main"))!.replace(" boom", "boom");

  const countLost = () => tab.evaluate("served.filter((element) => !element.isConnected).length");

  async function expectLive([hydrated, clicked]: [string, string]) {
    await expect.poll(shown, { timeout: 20_000 }).toBe(hydrated);
    await tab.dispatchEvent("#app > button", "click");
    await expect.poll(shown, { timeout: 20_000 }).toBe(clicked);
  }

  describe.each(majors)("%s", (major) => {
    test.each([...entries(immediate), ...entries(waiting)])(
      "hydrates %s",
      async (page, { text, served }) => {
        const finish = await open(major, "async", page);
        finish();
        await expect.poll(shown, { timeout: 20_000 }).toBe(text[0]);
        if (served?.[major] === undefined) expect(await countLost()).toBe(0);
        await expectLive(text);
      },
    );

    test.each(entries(waiting))("hydrates %s as it streams", async (page, { text }) => {
      (await open(major, "stream", page))();
      await expectLive(text);
    });

    test("shows saved state when the entry script runs long before the shell arrives", async () => {
      const html = serverOf(major).renderDocument();
      const bodyStart = html.indexOf("<body");
      let sendShell!: () => void;
      logs = [];
      response = {
        first: html.slice(0, bodyStart),
        rest: new Promise((send) => (sendShell = () => send(html.slice(bodyStart)))),
        script: `${browserScript(major, "development")};
          localStorage.theme = ${JSON.stringify(SAVED_THEME)};
          const theme = app.createThemeApp();
          theme.persist();
          // Solid 2's hydrate waits for the shell by itself.
          if (${major === "solid2"}) theme.hydrateDocument();
          else addEventListener("DOMContentLoaded", theme.hydrateDocument);
          setTimeout(() => (globalThis.hasWaited = true), 100);`,
      };
      onTestFinished(() => sendShell());
      const { port } = server.address() as AddressInfo;
      await tab.goto(`http://127.0.0.1:${port}/`, { waitUntil: "commit" });
      await expect.poll(() => tab.evaluate("globalThis.hasWaited"), { timeout: 20_000 }).toBe(true);
      sendShell();
      await expect.poll(() => tab.textContent("p"), { timeout: 20_000 }).toBe("dark");
      expect([await tab.getAttribute("p", "class"), logs]).toEqual(["dark", []]);
    });

    test("keeps a lazy route's content until its code arrives, and then hydrates it", async () => {
      const finish = await open(major, "async", "LazyRoute");
      expect(await shown()).toBe("(route0!)");
      finish();
      // A click before that would change the state that the server rendered.
      await tab.waitForFunction("globalThis.hasRouteRun");
      // Hydration removes the markers around a Dest's content.
      await tab.waitForFunction(() => !document.querySelector("header")!.innerHTML.includes("!$"));
      await expectLive(["(route0!)", "(route1!)"]);
      expect(await countLost()).toBe(0);
    });

    describe.each<PageName>(["MovingEnfold", "MovingSource", "MovingOrder"])("%s", (page) => {
      const start = async () => (await open(major, "string", page))();
      const isMoved = () => tab.isVisible("aside form, hr + form");

      test.each(["input", "#editor"])("keeps the caret and the scroll of %s", async (field) => {
        await start();
        await tab.locator("#scroller").evaluate((element) => (element.scrollTop = 120));
        await tab.focus(field);
        const read = () =>
          tab
            .locator(field)
            .evaluate((element) => (element as HTMLInputElement).value ?? element.textContent);

        await tab.keyboard.type("ho");
        await tab.keyboard.press("ArrowLeft");
        await tab.keyboard.type("ell");
        expect([await read(), await isMoved()]).toEqual(["hello", true]);
        for (let count = 0; count < 4; count++) await tab.keyboard.press("Backspace");
        await tab.keyboard.type("n");
        expect([await read(), await isMoved()]).toEqual(["no", false]);
        expect(await tab.locator("#scroller").evaluate((element) => element.scrollTop)).toBe(120);
      });

      test.runIf(major === "solid2")("keeps a frame loaded, with moveBefore", async () => {
        await start();
        const frame = "document.querySelector('iframe').contentWindow";
        await tab.evaluate(`${frame}.mark = 1`);
        for (const text of ["moved", ""]) {
          await tab.fill("input", text);
          expect([await isMoved(), await tab.evaluate(`${frame}.mark`)]).toEqual([!!text, 1]);
        }
      });
    });
  });
});
