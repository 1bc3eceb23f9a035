import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { hasApp, readPage, useApp, waitUntilLive } from "./harness.ts";

const HOME = "Home | 1: Search | Welcome";
const PRODUCTS = "Products | 1: Buy tea | Tea";
const ABOUT = "Shop | 0: No actions | A page with no Source";
const REPORT = "Report of 42 | 1: Print | Sold: 42";

const expectPage = (page: Page, text: string) => expect.poll(() => readPage(page)).toBe(text);
const expectCart = (page: Page, text: string) =>
  expect.poll(() => page.textContent("#cart")).toBe(text);
const follow = (page: Page, name: string) => page.getByRole("link", { name }).click();
const press = (page: Page, name: string) => page.getByRole("button", { name }).click();

describe.runIf(hasApp)("a SolidStart app", () => {
  const { allowLogs, backend, fetchHtml, visit } = useApp();

  async function visitLive(path: string) {
    const page = await visit(path);
    await waitUntilLive(page);
    return page;
  }

  test("the HTML has a lazy route's content in the header, and hydration reuses it", async () => {
    const header = /<header.*<\/header>/s.exec(await fetchHtml("/products"))![0];
    expect(header.replace(/<.*?>/g, "")).toMatch(/^ProductsBuy tea/);

    let sendScripts!: () => void;
    const held = new Promise<void>((resolve) => (sendScripts = resolve));
    const page = await visit("/products", (page) =>
      page.route("**/*.js", (route) => held.then(() => route.continue())),
    );
    const served = await page.waitForSelector("[role=toolbar] button");
    sendScripts();
    await expectPage(page, PRODUCTS);
    await served.click();
    await expectCart(page, "tea");
  });

  test("the HTML has a slow route's heading if its query defers the stream", async () => {
    const html = fetchHtml("/offer");
    await backend.waitUntilAsked("offer");
    backend.answer("offer", "<b>Half</b> & $& price");
    const heading = /<h1.*<\/h1>/s.exec(await html)![0];
    expect(heading.replace(/<.*?>/g, "")).toBe("&lt;b>Half&lt;/b> &amp; $&amp; price");
    const page = await visitLive("/offer");
    expect(await page.textContent("h1")).toBe("<b>Half</b> & $& price");
  });

  test("the header follows navigation, back and forward", async () => {
    const page = await visitLive("/");
    await expectPage(page, HOME);
    await follow(page, "products");
    await expectPage(page, PRODUCTS);
    await follow(page, "about");
    await expectPage(page, ABOUT);
    for (const text of [PRODUCTS, HOME]) {
      await page.goBack();
      await expectPage(page, text);
    }
    for (const text of [PRODUCTS, ABOUT]) {
      await page.goForward();
      await expectPage(page, text);
    }
  });

  test("a navigation that waits keeps the old header, which still takes a new Source", async () => {
    const page = await visitLive("/");
    await follow(page, "report");
    await backend.waitUntilAsked("report");
    await expectPage(page, HOME);
    await press(page, "Toggle help");
    await expectPage(page, "Home | 2: SearchHelp | Welcome");
    backend.answer("report", "42");
    await expectPage(page, "Report of 42 | 2: PrintHelp | Sold: 42");
  });

  test("a navigation that is given up leaves nothing in the header", async () => {
    const page = await visitLive("/");
    await follow(page, "report");
    await backend.waitUntilAsked("report");
    await follow(page, "products");
    backend.answer("report", "42");
    await expectPage(page, PRODUCTS);
  });

  describe("a slow stream", () => {
    async function visitWaiting() {
      const page = await visitLive("/report");
      await expectPage(page, "Shop | 0: No actions | Loading…");
      return page;
    }

    test("fills the header when its page arrives", async () => {
      const page = await visitWaiting();
      backend.answer("report", "42");
      await expectPage(page, REPORT);
    });

    test("takes clicks meanwhile", async () => {
      const page = await visitWaiting();
      await press(page, "Add a gift");
      await expectCart(page, "gift");
      await press(page, "Toggle help");
      await expectPage(page, "Shop | 1: Help | Loading…");
      backend.answer("report", "42");
      await expectPage(page, "Report of 42 | 2: PrintHelp | Sold: 42");
    });

    test("can be left before it ends", async () => {
      const page = await visitWaiting();
      await follow(page, "products");
      await page.waitForURL("/products", { waitUntil: "commit" });
      backend.answer("report", "42");
      await page.waitForLoadState();
      await expectPage(page, PRODUCTS);
    });
  });

  describe("a query that fails in a Source shows the route's error, and the layout lives", () => {
    async function expectFailure(page: Page) {
      await expectPage(page, "Shop | 0: No actions | Cannot show /account");
      await follow(page, "products");
      await expectPage(page, PRODUCTS);
    }

    test("after a navigation", async () => {
      backend.fail("user");
      const page = await visitLive("/");
      await follow(page, "account");
      await expectFailure(page);
    });

    test.each(["before", "after"])("on a first visit, %s the shell is sent", async (moment) => {
      // Solid sends a failure as a rejected promise, which nothing handles.
      allowLogs(/^browser: No user$/);
      if (moment === "before") backend.fail("user");
      const page = await visitLive("/account");
      backend.fail("user");
      await expectFailure(page);
    });
  });

  test("each visitor has a cart of their own, which a reload keeps", async () => {
    const page = await visitLive("/products");
    await press(page, "Buy tea");
    await page.reload();
    await expectCart(page, "tea");
    await expectPage(page, PRODUCTS);
    expect(await fetchHtml("/products")).toContain('<output id="cart"></output>');
    await expectCart(await visitLive("/products"), "");
  });

  test.each([500, 3000])("a saved cart shows in a route that streams after %i ms", async (ms) => {
    const page = await visitLive("/products");
    await press(page, "Buy tea");
    await page.goto("/receipt", { waitUntil: "commit" });
    await waitUntilLive(page);
    await page.waitForTimeout(ms);
    backend.answer("receipt", "Receipt");
    await expectPage(page, "Shop | 0: No actions | Receipt: 1 in the cart");
    await expectCart(page, "tea");
  });

  test("a form on refs hydrates, keeps its focus as it moves, and is sent from the header", async () => {
    const page = await visit("/checkout");
    const input = await page.waitForSelector("input");
    await expectPage(page, "Checkout | 1: Send | *");
    await input.focus();
    await page.keyboard.type("Bergen");
    expect(await page.inputValue("mark input")).toBe("Bergen");
    await press(page, "Send");
    await expectPage(page, "Shop | 0: No actions | Sent to Bergen");
  });
});
