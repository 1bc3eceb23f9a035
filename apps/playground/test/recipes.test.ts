import { describe, expect, test } from "vitest";
import { expectText, press, solid2Switch, withoutTypeScript } from "./controls.ts";
import { describeSite } from "./site.ts";

describeSite("the recipes and the tutorial, in the editor", (site) => {
  async function run(id: string, major: number) {
    const page = await site.open("#/manual");
    await withoutTypeScript(page);
    await page.goto(`${site.url()}#/example/${id}?solid=${major}`);
    expect(await solid2Switch(page, "example").isChecked()).toBe(major === 2);
    return page.frameLocator("iframe:not(.waiting)").locator("#root");
  }

  describe.each([1, 2])("on Solid %i", (major) => {
    test("a ref bound to an input", async () => {
      const app = await run("recipes.bind-a-ref-to-an-input", major);
      await app.getByLabel("Name").fill("Grace");
      await expectText(app, "Hello, Grace.");
      await press(app, "Clear");
      await expectText(app, "Hello, stranger.");
      expect(await app.getByLabel("Name").inputValue()).toBe("");
    });

    test("a form with validation", async () => {
      const app = await run("recipes.validate-a-form", major);
      const errors = () => app.getByRole("alert").allTextContents();
      await app.getByLabel("Email").fill("ada");
      expect(await errors()).toEqual(["", ""]);
      await press(app, "Sign up");
      await expect.poll(errors).toEqual(["Give your name.", "Give an address with an @ in it."]);
      expect(await app.locator("output").textContent()).toBe("");
      await app.getByLabel("Name").fill("Ada");
      await app.getByLabel("Email").fill("ada@example.com");
      await press(app, "Sign up");
      await expectText(app.locator("output"), '{"name":"Ada","email":"ada@example.com"}');
    });

    test("optimistic updates", async () => {
      const app = await run("recipes.update-optimistically", major);
      const atOnce = await app.getByText("Send spam").evaluate(async (spam: HTMLElement) => {
        spam.click();
        (spam.previousElementSibling as HTMLElement).click();
        await Promise.resolve();
        return spam.parentElement?.textContent;
      });
      expect(atOnce).toContain("Spam (sending)Hello (sending)");
      const lines = () => app.locator("p").allTextContents();
      await expect.poll(lines).toEqual(["Hello", "Error: The server refused it."]);
    });

    test("the tutorial's app, from its four files", async () => {
      const app = await run("tutorial.5-add-undo", major);
      await app.getByLabel("New todo").fill("milk");
      await press(app, "Add");
      await app.getByLabel("milk").waitFor();
      await press(app, "Undo");
      await expectText(app, "Nothing to do.");
    });
  });

  test("a toolbar filled by routes", async () => {
    const app = await run("recipes.fill-a-toolbar-from-each-route", 1);
    await press(app.locator("header"), "Mark all read");
    await expectText(app, "0 unread");
    await press(app, "About");
    await expectText(app.locator("header"), "No tools here");
    await press(app, "Inbox");
    await expectText(app.locator("header"), "Mark all read");
  });
});
