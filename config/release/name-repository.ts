// npm accepts provenance only for a manifest whose `repository` is the one that the workflow runs
// in. The checked-in manifests name none, so that they stay true wherever the repository is hosted.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicPackages } from "../workspace.ts";

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

if (GITHUB_SERVER_URL && GITHUB_REPOSITORY) {
  const url = `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`;
  for (const { id, folder } of publicPackages()) {
    const path = join(folder, "package.json");
    const manifest = JSON.parse(readFileSync(path, "utf8"));
    manifest.repository = { type: "git", url, directory: `packages/${id}` };
    writeFileSync(path, JSON.stringify(manifest, null, 2) + "\n");
  }
}
