// `persist` at module level, and each order in which a page may go on from there. These tests also
// fail if Solid changes the internals that `after-hydrate-call.ts` reads.
import { describe, expect, test, vi } from "vitest";
import type { Root } from "../src/theme-app.tsx";
import { SAVED_THEME } from "./expected.ts";
import { afterShell, majors, open, serverOf, sleep, takeLogs } from "./harness.ts";

describe.each(majors)("%s: a saved theme", (major) => {
  /** A page with a `<section>` for each root that the server rendered, and an empty `<main>`. */
  async function openPage(...roots: Root[]) {
    let html = "";
    for (const root of roots) {
      html += `<section>${await serverOf(major).renderRoot(root)}</section>`;
    }
    const browser = open(major, `${html}<main></main>`);
    const { document, localStorage } = browser.window;
    localStorage.setItem("theme", SAVED_THEME);
    await vi.waitUntil(() => document.readyState === "complete", { timeout: 60_000 });
    return {
      ...browser,
      app: browser.loadScript().createThemeApp(),
      sections: [...document.querySelectorAll("section")] as Element[] as [Element, Element],
    };
  }

  function shown(root: Element) {
    const { textContent, className } = root.querySelector("p")!;
    return [textContent, className];
  }

  const expectDark = (root: Element) =>
    expect.poll(() => shown(root), { timeout: 20_000 }).toEqual(["dark", "dark"]);

  const asyncStorage = {
    getItem: async (key: string) => (key === "theme" ? SAVED_THEME : null),
    setItem: async () => {},
    removeItem: async () => {},
  };

  describe.each([
    ["localStorage", {}],
    ["an async storage", { storage: asyncStorage }],
  ])("from %s", (_, options) => {
    test.each([
      ["after a microtask", () => undefined],
      // `persist` counts its own timers, so a busy machine does not use up its 5 seconds.
      ["after an await", () => sleep(100)],
    ])("shows in the server's elements when hydrate is called %s", async (_, wait) => {
      const { app, sections } = await openPage({});
      const served = sections[0].querySelector("p");
      app.persist(options);
      await wait();
      app.hydrate(sections[0]);
      await expectDark(sections[0]);
      expect(sections[0].querySelector("p")).toBe(served);
    });
  });

  test("waits for a shell that has yet to arrive", async () => {
    const { app, keepLoading, receive, window } = await openPage();
    await keepLoading();
    app.persist();
    await sleep(100);
    await receive([await serverOf(major).renderRoot()]);
    const root = window.document.body.lastElementChild!;
    app.hydrate(root);
    await expectDark(root);
  });

  test("waits for a streamed boundary after a late hydrate", async () => {
    const [shell, ...rest] = await serverOf(major).streamRoot(afterShell);
    expect(rest).not.toEqual([]);
    const browser = open(major, `<main>${shell}</main>`);
    browser.window.localStorage.setItem("theme", SAVED_THEME);
    await browser.keepLoading();
    const app = browser.loadScript().createThemeApp();
    const { isReady } = app.persist();
    await sleep(100);
    app.hydrateStreamed(browser.main);
    await sleep(100);
    expect(isReady()).toBe(false);
    await browser.receive(rest);
    await expectDark(browser.main);
  });

  test("loads at once after hydration has ended", async () => {
    const { app, sections } = await openPage({});
    app.hydrate(sections[0]);
    app.persist();
    await Promise.resolve();
    expect(shown(sections[0])).toEqual(["dark", "dark"]);
  });

  test("loads in the end, with a warning, if the app never hydrates", async () => {
    const { app } = await openPage({});
    await app.persist().ready;
    expect(takeLogs()).toEqual([expect.stringContaining("waited 5 seconds for hydrate()")]);
  });

  // Waiting for `hydrate` would end in the warning, which fails a test.
  test.each([
    ["no server-rendered HTML", []],
    ["an island that has not hydrated", [{ renderId: "s0" }]],
  ])("does not keep a client render waiting on a page with %s", async (_, roots) => {
    const { app, main } = await openPage(...roots);
    const { ready } = app.persist();
    app.render(main);
    await ready;
    await expectDark(main);
  });

  test("does not wait for an app that another copy of Solid has hydrated", async () => {
    const { app, loadScript, main, sections } = await openPage({});
    const widget = loadScript().createThemeApp();
    // Solid 1 warns that there are two copies.
    takeLogs();
    const { ready } = widget.persist();
    widget.render(main);
    app.hydrate(sections[0]);
    await ready;
    await expectDark(main);
  });

  describe("in an island that hydrates late", () => {
    const first = { renderId: "s0" };

    test.each([
      ["after another", true],
      ["before any other", false],
    ])("shows with the recipe, %s", async (_, hydratesFirst) => {
      const late = { renderId: "s1", waitsForMount: true };
      const { app, sections } = await openPage(first, late);
      const { ready } = app.persist();
      if (hydratesFirst) app.hydrate(sections[0], first);
      await ready;
      app.hydrate(sections[1], late);
      await expectDark(sections[1]);
    });

    test.runIf(major === "solid2")("shows without it, after another", async () => {
      const late = { renderId: "s1" };
      const { app, sections } = await openPage(first, late);
      const { ready } = app.persist();
      app.hydrate(sections[0], first);
      await ready;
      app.hydrate(sections[1], late);
      await expectDark(sections[1]);
    });
  });
});
