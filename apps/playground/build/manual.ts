import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plugin } from "vite";
import { ROOT } from "../../../config/workspace.ts";
import type { ManualPage } from "../src/manual/page.ts";
import { renderPage } from "./markdown.ts";
import { exportDefault, virtualModule } from "./virtual-module.ts";

const DOCS = join(ROOT, "docs");

const files = (): string[] =>
  readdirSync(DOCS)
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(DOCS, name));

export const readManual = (): ManualPage[] =>
  files().map((file) => renderPage(basename(file, ".md"), readFileSync(file, "utf8")));

/** Provides `docs/*.md`, rendered. */
export function manual(): Plugin {
  return virtualModule("manual", (_, context) => {
    for (const file of files()) context.addWatchFile(file);
    return exportDefault(readManual());
  });
}
