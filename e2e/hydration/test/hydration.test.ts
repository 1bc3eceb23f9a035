import { describe, expect, test } from "vitest";
import type { PageName } from "../src/app.tsx";
import { entries, immediate, waiting } from "./expected.ts";
import type { Expected } from "./expected.ts";
import { afterShell, majors, open, render, sleep } from "./harness.ts";
import type { Major, Renderer } from "./harness.ts";

/** Checks the whole HTML, that hydration keeps its elements, and that the page is then live. */
async function check(major: Major, renderer: Renderer, page: PageName, expected: Expected) {
  const { text, served } = expected;
  const browser = open(major, (await render(major, renderer, page)).join(""));
  const elements = [...browser.main.querySelectorAll("*")];
  expect(browser.main.textContent).toBe(served?.[major] ?? text[0]);

  await browser.hydrate(page);
  expect(browser.main.textContent).toBe(text[0]);
  if (served?.[major] === undefined) {
    const now = [...browser.main.querySelectorAll("*")];
    expect(now.map((element) => elements.indexOf(element))).toEqual([...elements.keys()]);
  } else {
    const frame = elements.filter((element) => element.matches("header, p"));
    expect(frame.filter((element) => !element.isConnected)).toEqual([]);
  }

  await browser.click();
  expect(browser.main.textContent).toBe(text[1]);
}

describe.each(majors)("%s", (major) => {
  describe.each<Renderer>(["string", "async", "stream"])("%s render", (renderer) => {
    test.each(entries(immediate))("%s", (page, expected) => check(major, renderer, page, expected));
  });

  test.each(entries(waiting))("async render waits for %s", (page, expected) =>
    check(major, "async", page, expected),
  );

  describe.each(entries(waiting))("%s comes right in the browser", (page, { text }) => {
    async function expectLive(browser: ReturnType<typeof open>) {
      // Solid 1 streams a space in place of a boundary that failed.
      const shown = () => browser.main.textContent.replace(" boom", "boom");
      await sleep();
      expect(shown()).toBe(text[0]);
      await browser.click();
      expect(shown()).toBe(text[1]);
    }

    test("after a render that cannot wait", async () => {
      const browser = open(major, (await render(major, "string", page)).join(""));
      await browser.hydrate(page);
      await expectLive(browser);
    });

    test("when the stream ends before, or after, hydration starts", async () => {
      const [shell, ...rest] = await render(major, "stream", page, { wait: afterShell });
      expect(rest).not.toEqual([]);
      const before = open(major, shell!);
      await before.receive(rest);
      await before.hydrate(page);
      await expectLive(before);

      const after = open(major, shell!);
      await after.keepLoading();
      await after.hydrate(page);
      await after.receive(rest);
      expect(after.main.querySelector("template")).toBeNull();
      await expectLive(after);
    });
  });

  test("users' text stays text, even a copy of the page's own markers", async () => {
    const markers = (await render(major, "string", "UsersText"))[0]!.match(/<!--.*?-->/g) ?? [];
    for (const text of [
      "<b>x</b>",
      "$& $` $1 $$",
      "--> <!--",
      '" & </script>',
      markers.join("") + ".",
    ]) {
      const browser = open(major, (await render(major, "async", "UsersText", { text }))[0]!);
      const texts = () => [...browser.main.children].map((child) => child.textContent);
      expect(texts()).toEqual([text, text + text, text]);
      await browser.hydrate("UsersText", { text });
      expect(texts()).toEqual([text, text + text, text]);
      const titled = [...browser.main.querySelectorAll<HTMLElement>("[title]")];
      expect(titled.map((element) => element.title)).toEqual([text, text, text]);
    }
  });

  test("createUniqueId in moved content is unique, and what the browser's code sees", async () => {
    const browser = open(major, (await render(major, "string", "UniqueIds"))[0]!);
    const seen = new Set<string>();
    await browser.hydrate("UniqueIds", { note: (field) => seen.add(Reflect.get(field, "id")) });
    const ids = [...browser.main.querySelectorAll("input")].map((input) => input.id);
    expect([seen.size, new Set(ids)]).toEqual([4, seen]);
  });

  test("a select has its value once its options have hydrated", async () => {
    const browser = open(major, (await render(major, "string", "SelectOptions"))[0]!);
    await browser.hydrate("SelectOptions");
    expect(browser.main.querySelector("select")!.value).toBe("b");
  });

  // While it hydrates, Solid 2 hides a write that a component makes.
  const inputs = major === "solid1" ? [{}, { inComponent: true }] : [{}];

  describe.each(inputs)("the state packages give the same values on both sides: %o", (input) => {
    test.each<[PageName, string, string]>([
      ["MutantState", "tea,2;jam,1 2 TEAJAM", "tea,2;jam,1;egg,1 3 TEAJAMEGG"],
      ["ReducerState", "ab", "abc"],
      ["FluentState", "241 1 done", "4821 2 open"],
      ["RefState", "3 6 Rome!101 three", "5 10 Rome!!102"],
      ["PersistedState", "empty", "1"],
    ])("%s", async (page, text, clicked) => {
      const browser = open(major, (await render(major, "string", page, input))[0]!);
      const elements = [...browser.main.querySelectorAll("*")];
      expect(browser.main.textContent).toBe(text);
      await browser.hydrate(page, input);
      expect(browser.main.textContent).toBe(text);
      expect(elements.filter((element) => !element.isConnected)).toEqual([]);
      await browser.click("p");
      expect(browser.main.textContent).toBe(clicked);
    });
  });

  test.each([false, true])(
    "saved state loads with no mismatch (in a component: %s)",
    async (inComponent) => {
      const [html] = await render(major, "string", "PersistedState", { inComponent });
      const [first, second] = [open(major, html!), open(major, html!)];
      await first.hydrate("PersistedState", { inComponent });
      await first.click("p");
      second.window.localStorage.setItem("shop", first.window.localStorage.getItem("shop")!);
      await second.hydrate("PersistedState", { inComponent });
      expect(second.main.textContent).toBe("1");
    },
  );
});

describe.each(majors)("%s, with content that waits", (major) => {
  test.each(["SourceUnderLoading", "WaitingContent"] as const)(
    "a stream's shell holds what is ready before it is flushed: %s",
    async (page) => {
      const [shell] = await render(major, "stream", page);
      expect(open(major, shell!).main.textContent).toBe(waiting[page]!.text[0]);
    },
  );

  test.each(["<b>x</b> &amp;", "$& $` $' $$"])(
    "users' text stays text after a wait: %s",
    async (text) => {
      const [html] = await render(major, "async", "LateUsersText", { text });
      expect(open(major, html!).main.textContent).toBe(`(${text})`);
    },
  );

  test("a streamed Dest holds the Sources that come with it", async () => {
    const chunks = await render(major, "stream", "DestUnderLoading", { wait: afterShell });
    expect(open(major, chunks.join("")).main.textContent).toBe("(Ada0)Ada");
  });

  test.runIf(major === "solid2")("a Joint that the shell waits for is filled", async () => {
    const text = "<b> $& $` $' $$";
    const chunks = await render(major, "stream", "JointThatWaits", { text, wait: afterShell });
    expect(open(major, chunks[0]!).main.querySelector("header")!.textContent).toBe(text);
  });
});

describe("solid1 alone", () => {
  // Solid 2's `lazy` needs a bundler's manifest to hydrate.
  test("a lazy Source's HTML stays in place until its code arrives", async () => {
    const browser = open("solid1", (await render("solid1", "async", "LazySource"))[0]!);
    const element = browser.main.querySelector("b");
    let arrive!: (value?: unknown) => void;
    await browser.hydrate("LazySource", { wait: () => new Promise((done) => (arrive = done)) });
    expect(browser.main.textContent).toBe("(lazy0!)");
    arrive();
    await sleep();
    await browser.click();
    expect(browser.main.textContent).toBe("(lazy1!)");
    expect(browser.main.querySelector("b")).toBe(element);
  });
});

test.each(["Contexts", "WhoseContext", "FailingRoute"] as const)(
  "solid2's production build, whose owners have other field names: %s",
  async (page) => {
    const browser = open("solid2", (await render("solid2", "string", page))[0]!);
    await browser.hydrate(page, {}, "production");
    await browser.click();
    expect(browser.main.textContent).toBe(immediate[page]!.text[1]);
  },
);
