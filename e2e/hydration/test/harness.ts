import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { JSDOM, VirtualConsole } from "jsdom";
import { afterEach, beforeEach, expect, onTestFinished, vi } from "vitest";
import type { Input, PageName } from "../src/app.tsx";
import type * as Browser from "../src/browser.ts";
import type * as Server from "../src/server.ts";

export type Major = "solid1" | "solid2";
export type Renderer = keyof typeof Server.renderers;

/** Whether `solid1` stands for the oldest version in the peer range in this run. */
export const onOldest = !!process.env.OLDEST_SOLID;
export const majors: Major[] = onOldest ? ["solid1"] : ["solid1", "solid2"];
export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Solid sends the shell on a timer of 0 ms. Equal timers fire in order, however slow the render. */
export const afterShell = () => sleep().then(() => sleep());

const bundle = (name: string) =>
  new URL(`../dist/${onOldest ? name.replace("solid1", "$&-oldest") : name}.js`, import.meta.url);
const servers: Record<Major, typeof Server> = {
  solid1: await import(bundle("solid1-server-development").href),
  solid2: await import(bundle("solid2-server-development").href),
};
const productionServer: typeof Server = await import(bundle("solid2-server-production").href);
const scripts = new Map<string, Script>();

let logs: unknown[];
beforeEach(() => {
  logs = [];
  for (const level of ["log", "warn", "error"] as const) {
    vi.spyOn(console, level).mockImplementation((...message) => logs.push(message));
  }
});
afterEach(() => {
  vi.restoreAllMocks();
  // Solid 2's dev server reports each error that a boundary catches, and some pages throw on purpose.
  const onPurpose = /^\[SSR_RENDER_ERROR_CONTAINED\].*Error: (boom|failed)\n/;
  logs = logs.filter((message) => !onPurpose.test(String(message)));
  expect(logs, "what the server and the browser logged").toEqual([]);
});

export const render = (major: Major, renderer: Renderer, page: PageName, input: Input = {}) =>
  servers[major].renderers[renderer](page, input);

/** The renderers of a build. Solid 2's builds give different ids, so both sides need the same. */
export const renderersOf = (major: Major, mode: string) =>
  (major === "solid2" && mode === "production" ? productionServer : servers[major]).renderers;

export const serverOf = (major: Major) => servers[major];

/** Takes what has been logged so far, which then does not fail the test. */
export const takeLogs = () => logs.splice(0);

export const hydrationScript = (major: Major) => servers[major].hydrationScript();

export const browserScript = (major: Major, mode: string) =>
  readFileSync(bundle(`${major}-browser-${mode}`), "utf8");

/** A window that has parsed `html` and run its scripts, but not the app's. */
export function open(major: Major, html: string) {
  const virtualConsole = new VirtualConsole();
  virtualConsole.on("jsdomError", (error) => logs.push(error.message));
  for (const event of ["log", "warn", "error"] as const) {
    virtualConsole.on(event, (message: unknown) => logs.push(String(message)));
  }
  const dom = new JSDOM(
    `<!doctype html><head>${hydrationScript(major)}</head><div id="app">${html}</div>`,
    { runScripts: "dangerously", url: "https://example.test/", virtualConsole },
  );
  const { window } = dom;
  // Solid 2 swaps it for a fake while it hydrates, and jsdom has none.
  window.fetch = () => Promise.reject(new Error("The pages fetch nothing."));
  onTestFinished(() => window.close());
  // Solid 1 sends a failure as a rejected promise, which it reads without handling.
  const handleFailures = () =>
    window.eval("for (const value of Object.values(_$HY.r)) value?.catch?.(() => {})");
  handleFailures();
  const main = window.document.querySelector("main")!;

  /** Runs the app's script, with a copy of Solid of its own, and returns its exports. */
  function loadScript(mode = "development") {
    const name = `${major}-browser-${mode}`;
    if (!scripts.has(name)) scripts.set(name, new Script(browserScript(major, mode)));
    scripts.get(name)!.runInContext(dom.getInternalVMContext());
    return window.app as typeof Browser;
  }

  return {
    window,
    main,
    loadScript,
    async hydrate(page: PageName, input: Input = {}, mode = "development") {
      loadScript(mode).hydrate(page, input);
      await sleep();
    },
    /** Makes the document look as it does while its response is still open. */
    async keepLoading() {
      await sleep();
      Object.defineProperty(window.document, "readyState", { value: "loading" });
    },
    /** Takes in the later chunks of a stream. */
    async receive(chunks: string[]) {
      for (const chunk of chunks) {
        const part = window.document.body.appendChild(window.document.createElement("div"));
        part.innerHTML = chunk;
        for (const script of part.querySelectorAll("script")) window.eval(script.text);
        handleFailures();
        await sleep();
      }
    },
    async click(selector = "button") {
      window.document.querySelector<HTMLElement>(selector)!.click();
      await sleep();
    },
  };
}
