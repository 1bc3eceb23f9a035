import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { run } from "../../../config/command.ts";
import { ROOT } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";

export const PAGES = join(ROOT, "e2e/tabs/dist");

const RELEASES = ["0.1.0", "0.2.0"] as const;

/** What a page runs: today's build of `@x/mutant`, or a release. */
export type Build = "today" | (typeof RELEASES)[number];

/** Returns the release's entry. */
async function unpack(release: string): Promise<string> {
  const folder = join(PAGES, release);
  mkdirSync(folder, { recursive: true });
  const tarball = join(ROOT, `e2e/packed/releases/${release}/x-mutant-${release}.tgz`);
  await run(folder, ["tar", "-xzf", tarball]);
  return join(folder, "package/dist/solid1.js");
}

async function buildPage(name: Build): Promise<void> {
  await build({
    entryPoints: [join(ROOT, "e2e/tabs/src/page.ts")],
    outfile: join(PAGES, `${name}.js`),
    alias: name === "today" ? {} : { "@x/mutant": await unpack(name) },
    bundle: true,
    logLevel: "error",
  });
  writeFiles(PAGES, { [`${name}.html`]: `<!doctype html><script src="${name}.js"></script>` });
}

export default async function setup(): Promise<void> {
  await Promise.all((["today", ...RELEASES] as const).map(buildPage));
  writeFiles(PAGES, { "elsewhere.html": "<!doctype html>" });
}
