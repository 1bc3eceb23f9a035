import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as solid from "solid-js";

/** `@x/mutant` as it was released, from its tarball, on the Solid that the tests run on. */
export async function importRelease(version) {
  // Vite loads nothing from outside the workspace.
  const scratch = join(import.meta.dirname, "dist");
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, version));
  const releases = join(import.meta.dirname, "../../../../e2e/packed/releases");
  try {
    execFileSync("tar", ["-xzf", join(releases, version, `x-mutant-${version}.tgz`), "-C", folder]);
    const build = join(folder, "package/dist", "flush" in solid ? "solid2.js" : "solid1.js");
    return await import(/* @vite-ignore */ build);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
