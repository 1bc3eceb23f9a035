import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder outside the checkout, which lasts until the calling file's tests end. */
export function createScratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "x-rehearsal-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
