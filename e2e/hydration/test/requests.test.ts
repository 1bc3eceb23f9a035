import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { majors, render, sleep } from "./harness.ts";

const textOf = (html: string) => html.replace(/<script[^]*?<\/script>|<!--.*?-->|<.*?>/g, "");

describe.each(majors)("%s", (major) => {
  test("200 interleaved renders, some failing, see their own data alone and retain none", async () => {
    const made: WeakRef<object>[] = [];
    const note = (value: object) => void made.push(new WeakRef(value));
    const visitors = Array.from({ length: 200 }, (_, n) => `v${n}${["!", "?"][n % 10] ?? "."}`);

    const pages = await Promise.all(
      visitors.map(async (text, index) => {
        await sleep(index % 7);
        // The page's props lead to this function, so it goes only when the whole page does.
        const wait = () => sleep((index * 13) % 20);
        note(wait);
        return render(major, "async", "Visitor", { text, wait, note }).then(
          ([html]) => textOf(html!),
          (error: Error) => error.message,
        );
      }),
    );

    const expected = visitors.map((visitor) => {
      const names = Array(4).fill(visitor).join();
      const header = (text: string) => `${visitor}:${text}`;
      if (visitor.endsWith("!")) return "refused";
      return visitor.endsWith("?") ? `${header("")}failed` : header(names) + names;
    });
    expect(pages).toEqual(expected);

    // Solid itself keeps the context of the last render.
    await render(major, "string", "Cases");
    setFlagsFromString("--expose-gc");
    for (let round = 0; round < 3; round++) {
      await sleep(5);
      runInNewContext("gc")();
    }
    expect(made).toHaveLength(1000);
    expect(made.filter((reference) => reference.deref()).length).toBe(0);
  });
});

test.each(majors)("on %s, ten times the Sources are ten times the work", async (major) => {
  async function measure(count: number) {
    const sort = vi.spyOn(Array.prototype, "sort");
    const replace = vi.spyOn(String.prototype, "replace");
    let built = 0;
    await render(major, "async", "ManySources", { text: `${count}`, note: () => built++ });
    const size = (receivers: unknown[]) =>
      receivers.reduce((sum: number, each) => sum + (each as string).length, 0);
    const work = { built, sorted: size(sort.mock.contexts), scanned: size(replace.mock.contexts) };
    sort.mockRestore();
    replace.mockRestore();
    return work;
  }
  const [few, many] = [await measure(200), await measure(2000)];
  expect([few.built, many.built]).toEqual([200, 2000]);
  expect(many.sorted / few.sorted).toBeLessThan(11);
  // Ids grow by a character or two.
  expect(many.scanned / few.scanned).toBeLessThan(12);
});

test("on solid1, content that throws with no caller left is logged, and the page is sent", async () => {
  const log = vi.mocked(console.error).mockImplementation(() => {});
  const [html] = await render("solid1", "async", "LateContentFailure");
  expect(textOf(html!)).toBe("kept ready");
  expect(log.mock.calls).toEqual([[new Error("late")]]);
});
