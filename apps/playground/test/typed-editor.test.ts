import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectAccessible, VIEWS } from "./accessibility.ts";
import { expectRows, expectText, press, typeCode, waitForEdit } from "./controls.ts";
import { describeSite } from "./site.ts";
import { sourceOf } from "./sources.ts";

const program = (body: string) => `import { createFluentStore } from "@x/fluent";
import { createReducer } from "@x/reducer";
export default () => "ran";
const [read, write] = createFluentStore({ n: 1, rows: [1] });
const [, dispatch] = createReducer(() => ({ todos: { add() {}, clear() {} } }), {});
${body}`;

const report = (page: Page, id: string) => page.locator(`#${id} .types`);
const marks = (page: Page) => page.locator(".cm-lintRange-error").allTextContents();
const options = (page: Page) => page.getByRole("listbox").getByRole("option").allTextContents();

async function hoverOver(page: Page, word: string): Promise<void> {
  await page.locator("#paths .cm-content").getByText(word, { exact: true }).last().hover();
}

describeSite("the typed editor", (site) => {
  test("loads on the first edit, marks a wrong write, and unmarks it once mended", async () => {
    const page = await site.open("#/fluent");
    await page.locator("#paths .cm-content").click();
    await page.waitForLoadState("networkidle");
    expect(page.workers()).toEqual([]);

    await typeCode(page, "paths", program('write.n("oops");'));
    await expectText(report(page, "paths"), "1 type error.paths.tsx, line 6");
    await expect.poll(() => marks(page)).toEqual(['"oops"']);
    await expectText(await waitForEdit(page, "paths"), "ran");

    await typeCode(page, "paths", program("write.n(2);"));
    await expectText(report(page, "paths"), "No type errors.");
    await expect.poll(() => marks(page)).toEqual([]);
    expect(page.workers()).toHaveLength(1);
  });

  test("completes members, operators and the names of actions", async () => {
    const page = await site.open("#/fluent");
    await typeCode(page, "paths", program(""));
    await expectText(report(page, "paths"), "No type errors.");

    await page.keyboard.type("write.rows.$fi");
    await expect.poll(() => options(page)).toEqual(["$filter"]);
    await page.getByRole("option").click();
    await page.keyboard.type(';\ndispatch("todos.cl');
    await expect.poll(() => options(page)).toEqual(["todos.clear"]);
    await page.getByRole("option").click();
    await expectText(
      page.locator("#paths .cm-content"),
      'write.rows.$filter;dispatch("todos.clear',
    );
  });

  test("shows a type on hover, and a comment as text", async () => {
    const page = await site.open("#/fluent");
    await typeCode(page, "paths", program("/** <img src=x> */\nconst get = () => read.n;\nget();"));
    await expectText(report(page, "paths"), "No type errors.");
    await hoverOver(page, "get");
    await expectText(page.locator(".cm-lsp-hover-tooltip"), "const get: () => number<img src=x>");
    expect(await page.locator(".cm-lsp-hover-tooltip img").count()).toBe(0);
  });

  test("a change in one of the board's files is checked in the others", async () => {
    const page = await site.open("#/board");
    await press(page.locator("#app"), "cards.ts");
    await typeCode(page, "app", sourceOf("board/cards.ts").replace("remove(state", "drop(state"));
    await expectText(report(page, "app"), "Property 'remove' does not exist");
    expect(await marks(page)).toEqual([]);

    await report(page, "app").getByRole("button", { name: "CardForm.tsx" }).click();
    await expect.poll(() => marks(page)).toEqual(["remove"]);
    await press(page.locator("#app"), "Reset");
    await expectText(report(page, "app"), "No type errors.");
    await expect.poll(() => marks(page)).toEqual([]);
  });

  test("typing and running do not wait for TypeScript, and its absence is reported", async () => {
    const page = await site.open("#/reducer");
    const request = new Promise<() => Promise<void>>((asked) =>
      page.route("**/worker-*.js", (route) =>
        asked(() => route.fulfill({ contentType: "text/javascript", body: "throw 'cut off'" })),
      ),
    );
    await typeCode(page, "actions", sourceOf("reducer/actions.tsx").replace("0, name", "7, name"));
    await expectRows(await waitForEdit(page, "actions"), { count: "7" });
    await expectText(report(page, "actions"), "Loading TypeScript…");
    await (
      await request
    )();
    await expectText(report(page, "actions"), "TypeScript did not load.");
    await expect.poll(site.takeFaults).toEqual(["cut off"]);
  });

  test.each(VIEWS)("errors and completions pass axe: $colorScheme, $width px", async (view) => {
    const page = await site.open("#/fluent", view);
    await typeCode(page, "paths", program('write.n("oops");\nread'));
    await expectText(report(page, "paths"), "1 type error.");
    await page.keyboard.type(".");
    await expect.poll(() => options(page)).toContain("rows");
    await expectAccessible(page);
  });
});
