import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { canRunInBrowser, launchChromium, serveStatic } from "../../../config/browser.ts";

export const INDEXED_DB_ROW = "persist: a change and its save on IndexedDB";

/** Prints how a save grows with the state, in Chromium. */
export async function measureIndexedDb(major: string): Promise<void> {
  if (!canRunInBrowser("the IndexedDB benchmark")) return;
  await build({
    entryPoints: ["src/indexed-db-page.ts"],
    outfile: "dist/indexed-db/page.js",
    bundle: true,
    globalName: "page",
    conditions: [major],
    alias: { "solid-js": major === "solid2" ? "solid-js-2" : "solid-js" },
    tsconfigRaw: "{}",
  });
  writeFileSync("dist/indexed-db/index.html", '<!doctype html><script src="page.js"></script>');
  const [server, browser] = [await serveStatic("dist/indexed-db"), await launchChromium()];
  try {
    const tab = await browser.newPage();
    await tab.goto(server.url);
    const [small, large] = await tab.evaluate<[number, number]>("page.measure([1000, 100000])");
    console.log(`\n${major}: growth, in Chromium`);
    console.table({
      [INDEXED_DB_ROW]: {
        "1000 items": `${small.toFixed(1)} ms`,
        "100000 items": `${large.toFixed(1)} ms`,
        ours: `${(large / small).toFixed(2)}×`,
        target: "3×",
      },
    });
  } finally {
    await browser.close();
    await server.close();
  }
}
