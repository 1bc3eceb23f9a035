import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject, onTestFinished } from "vitest";
import { launchChromium } from "../../../config/browser.ts";
import { userEnvironment } from "../../../config/command.ts";

const built = inject("app");

/** Whether the app was built, which needs a browser to be of use. */
export const hasApp = !!built;

/** What the app's queries ask. A question waits until the test has answered or failed its topic. */
function createBackend() {
  type Topic = { reply: Promise<string | null>; settle(text: string | null): void; asked: boolean };
  const topics = new Map<string, Topic>();

  function topicOf(name: string): Topic {
    if (!topics.has(name)) {
      let settle!: Topic["settle"];
      const reply = new Promise<string | null>((resolve) => (settle = resolve));
      topics.set(name, { reply, settle, asked: false });
    }
    return topics.get(name)!;
  }

  const server = createServer(async (request, response) => {
    const topic = topicOf(request.url!.slice(1));
    topic.asked = true;
    const text = await topic.reply;
    response.writeHead(text === null ? 500 : 200).end(text ?? "");
  });

  return {
    server,
    answer: (topic: string, text: string) => topicOf(topic).settle(text),
    fail: (topic: string) => topicOf(topic).settle(null),
    waitUntilAsked: (topic: string) => expect.poll(() => topicOf(topic).asked).toBe(true),
    reset() {
      for (const topic of topics.values()) topic.settle("");
      topics.clear();
    },
  };
}

/** Runs the app and a browser for the current suite. Anything that either logs fails a test. */
export function useApp() {
  const backend = createBackend();
  let logs: string[] = [];
  let allowed: RegExp | undefined;
  let browser: Browser;
  let stopApp: () => void;
  let origin: string;

  beforeAll(async () => {
    await once(backend.server.listen(0, "127.0.0.1"), "listening");
    const BACKEND = `http://127.0.0.1:${(backend.server.address() as AddressInfo).port}`;
    const app = spawn(built!.node, ["serve.ts"], {
      cwd: built!.folder,
      env: { ...userEnvironment, BACKEND },
    });
    stopApp = () => void app.kill();
    app.stderr.on("data", (text) => logs.push(`server: ${text}`));
    const [address] = await Promise.race([once(app.stdout, "data"), once(app, "close")]);
    expect(logs).toEqual([]);
    origin = String(address).trim();
    browser = await launchChromium();
  });

  beforeEach(() => {
    logs = [];
    allowed = undefined;
  });

  afterEach(() => {
    backend.reset();
    expect(logs.filter((line) => !allowed?.test(line))).toEqual([]);
  });

  afterAll(async () => {
    stopApp();
    backend.server.close();
    await browser.close();
  });

  return {
    backend,
    /** Lets the current test log what matches, such as a failure that it causes. */
    allowLogs: (pattern: RegExp) => void (allowed = pattern),
    /** The whole response, as a crawler gets it. */
    fetchHtml: async (path: string) => (await fetch(origin + path)).text(),

    /** Opens a page as a new visitor, and returns once the response has started. */
    async visit(path: string, prepare?: (page: Page) => Promise<unknown>): Promise<Page> {
      const page = await browser.newPage({ baseURL: origin });
      onTestFinished(() => page.close());
      page.on("console", (message) => logs.push(`browser: ${message.text()}`));
      page.on("pageerror", (error) => logs.push(`browser: ${error.message}`));
      await prepare?.(page);
      await page.goto(path, { waitUntil: "commit" });
      return page;
    },
  };
}

/** Waits until the layout has hydrated. */
export const waitUntilLive = (page: Page) => page.waitForSelector('[data-live="true"]');

/** The heading, the toolbar with its count of Sources, and the page. */
export const readPage = (page: Page): Promise<string> =>
  page.evaluate(() => {
    const [heading, toolbar, main] = ["h1", "[role=toolbar]", "main"].map((selector) =>
      document.querySelector<HTMLElement>(selector),
    );
    const actions = `${toolbar?.dataset.count}: ${toolbar?.textContent}`;
    return [heading?.textContent, actions, main?.textContent.trim()].join(" | ");
  });
