// Changesets knows nothing of bundling, so it would not release a package whose copy of core has
// changed. Comparing builds tells exactly which packages a change reaches, and needs no git history.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import parseChangeset from "@changesets/parse";
import { transformSync } from "esbuild";
import { readDeclarations } from "./declarations.ts";
import { MAJORS, publicPackages, type Package } from "../workspace.ts";

const RECORD = ".changeset/released-builds.json";

/** A hash of a package's code and types, which comments and local names do not change. */
function fingerprint(item: Package): string {
  const dist = join(item.folder, "dist");
  const scripts = readdirSync(dist)
    .filter((name) => name.endsWith(".js"))
    .sort()
    .map((name) => readFileSync(join(dist, name), "utf8"))
    .map(
      (code) => transformSync(code, { minify: true, format: "esm", legalComments: "none" }).code,
    );
  const types = MAJORS.map((major) => readDeclarations(item, major)).map(
    ({ exports, declarations }) => [exports, declarations.map(({ code }) => code)],
  );
  return createHash("sha256")
    .update(JSON.stringify([scripts, types]))
    .digest("hex")
    .slice(0, 16);
}

function readRecord(root: string): Record<string, string | undefined> {
  return JSON.parse(readFileSync(join(root, RECORD), "utf8"));
}

function namedInChangesets(root: string): string[] {
  const folder = join(root, ".changeset");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".md") && name !== "README.md")
    .flatMap((name) => parseChangeset(readFileSync(join(folder, name), "utf8")).releases)
    .filter(({ type }) => type !== "none")
    .map(({ name }) => name);
}

/** Notes the present builds as those of the present versions. */
export function recordBuilds(root: string): void {
  const entries = publicPackages(root).map((item) => [item.name, fingerprint(item)]);
  writeFileSync(join(root, RECORD), JSON.stringify(Object.fromEntries(entries), null, 2) + "\n");
}

/** The packages whose build is not the recorded one, and those that have no record yet. */
function differing(root: string): string[] {
  const record = readRecord(root);
  return publicPackages(root)
    .filter((item) => record[item.name] !== fingerprint(item))
    .map(({ name }) => name);
}

/** Throws if a package has changed since its last version, and no changeset names it. */
export function checkChangesets(root: string): void {
  const record = readRecord(root);
  const named = namedInChangesets(root);
  const missing = differing(root).filter((name) => name in record && !named.includes(name));
  if (missing.length === 0) return;
  throw new Error(
    `No changeset names ${missing.join(", ")}, whose code or types changed since the last version. ` +
      "A change to @x/core changes each package that bundles that part. " +
      'Run "npx changeset", and choose these.',
  );
}

/** Throws unless each build is the one that its version was given to. */
export function checkReadyToPublish(root: string): void {
  const unversioned = differing(root);
  if (unversioned.length === 0) return;
  throw new Error(
    `The builds of ${unversioned.join(", ")} have no version yet. ` +
      'Run "npm run release:version", and commit what it changes.',
  );
}
