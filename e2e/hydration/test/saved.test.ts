import { describe, expect, test, vi } from "vitest";
import { afterShell, majors, open, render, sleep } from "./harness.ts";

describe.each(majors)("%s: a saved cart on a streamed page", (major) => {
  async function openShell() {
    const [shell, ...rest] = await render(major, "stream", "StreamedCart", { wait: afterShell });
    const browser = open(major, shell!);
    browser.window.localStorage.setItem(
      "cart",
      '{"@x/mutant":1,"version":0,"state":[{"count":1},3]}',
    );
    const expectText = (text: string, element: Element = browser.main) =>
      vi.waitFor(() => expect(element.textContent).toBe(text), { timeout: 60_000 });
    return { ...browser, rest, expectText, header: browser.main.querySelector("header")! };
  }

  test("loads once the last boundary has hydrated", async () => {
    const browser = await openShell();
    await browser.keepLoading();
    await browser.hydrate("StreamedCart");
    await sleep(100);
    expect(browser.main.textContent).toBe("empty?…");
    await browser.receive(browser.rest);
    await browser.expectText("3!Ada:3");
  });

  test("loads when the whole stream came before the script", async () => {
    const browser = await openShell();
    await browser.receive(browser.rest);
    await browser.hydrate("StreamedCart");
    await browser.expectText("3!Ada:3");
  });

  test.runIf(major === "solid1")("loads at a click, which ends Solid 1's hydration", async () => {
    const browser = await openShell();
    await browser.keepLoading();
    await browser.hydrate("StreamedCart");
    await browser.click();
    await browser.expectText("3!", browser.header);
    await browser.receive(browser.rest);
    await browser.expectText("3!Ada:3");
  });

  test.runIf(major === "solid1")("loads in the end when the stream is cut", async () => {
    const browser = await openShell();
    await browser.hydrate("StreamedCart");
    await browser.expectText("3!", browser.header);
  });
});
