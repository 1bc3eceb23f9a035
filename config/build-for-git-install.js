// A package's `prepublish` script. To install from git, npm clones the repository and runs
// `npm install` in the package's folder, with no workspace around it, and that runs `prepublish`.
// `prepare` would run too, but npm warns everyone who installs a package that has one.

import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { URL } from "node:url";

const root = new URL("..", import.meta.url);

// pnpm installs the workspace itself, and builds in `prepack`.
if (!existsSync(new URL("node_modules", root))) {
  execSync("npm run bootstrap", { cwd: root, stdio: "inherit" });
  execSync("npm run build", { stdio: "inherit" });
}
