// A real Vite dev server, whose hot update runs a module again while its importers keep the old one.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { canRunInBrowser, launchChromium } from "../../../config/browser.ts";
import { SOLID } from "../../../config/project.ts";
import { writeFiles } from "../../../config/write-files.ts";
import { majors } from "./harness.ts";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

const layout = (title: string) => `
  import { createExtractor, Extractor, ReactiveContext } from "@x/ctrl-flow";
  export const Toolbar = new Extractor();
  export const Footer = createExtractor();
  export const theme = ReactiveContext.create("plain");
  export function Layout(props) {
    return (
      <theme.Provider value="dark">
        <Toolbar.Joint><Footer.Joint>
          ${title}[<Toolbar.Dest>none</Toolbar.Dest>]{props.children}[<Footer.Dest>none</Footer.Dest>]
        </Footer.Joint></Toolbar.Joint>
      </theme.Provider>
    );
  }`;

const main = (web: string) => `
  import { render } from "${web}";
  import { Footer, Layout, theme, Toolbar } from "./layout.jsx";
  const Page = () => <p>{theme()}<Toolbar.Source>save</Toolbar.Source><Footer.Source>help</Footer.Source></p>;
  render(() => <Layout><Page /></Layout>, document.querySelector("main"));`;

describe.runIf(canRunInBrowser("hot updates")).each(majors)("%s", (major) => {
  test("a layout that exports its Extractors and contexts keeps them", async () => {
    const adapter = path(`../../../packages/core/${major}/`);
    // Under the adapter, the app finds that major's Solid.
    const root = mkdtempSync(join(adapter, ".hot-update-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    writeFiles(root, {
      "index.html": '<main></main><script type="module" src="/main.jsx"></script>',
      "main.jsx": main(SOLID[major].web),
      "layout.jsx": layout("old"),
    });

    const plugin = await import(
      pathToFileURL(createRequire(adapter).resolve(SOLID[major].plugin)).href
    );
    const server = await createServer({
      root,
      cacheDir: join(root, "node_modules"),
      configFile: false,
      logLevel: "error",
      plugins: [plugin.default()],
      resolve: {
        dedupe: [...SOLID[major].runtime],
        alias: { "@x/ctrl-flow": path(`../node_modules/@x/ctrl-flow/dist/${major}.dev.js`) },
      },
      server: { host: "127.0.0.1", port: 0, fs: { strict: false } },
    });
    onTestFinished(() => server.close());
    await server.listen();
    const browser = await launchChromium();
    onTestFinished(() => browser.close());

    const tab = await browser.newPage();
    const connected = tab.waitForEvent("console", (message) => /connected/.test(message.text()));
    await tab.goto(server.resolvedUrls!.local[0]!);
    await connected;
    const shown = expect.poll(() => tab.textContent("main"), { timeout: 30_000 });
    await shown.toBe("old[save]dark[help]");
    await tab.evaluate("window.isSamePage = true");

    for (const title of ["new", "newer"]) {
      writeFiles(root, { "layout.jsx": layout(title) });
      await shown.toBe(`${title}[save]dark[help]`);
    }
    expect(await tab.evaluate("window.isSamePage")).toBe(true);
  }, 120_000);
});
