// A package's `prepare` script. To install from git, npm clones the repository and runs this in the
// package's folder, with no workspace around it. After pnpm's own install there is nothing to do.

import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { URL } from "node:url";

const root = new URL("..", import.meta.url);

if (!existsSync(new URL("node_modules", root))) {
  execSync("npm run bootstrap", { cwd: root, stdio: "inherit" });
  execSync("npm run build", { stdio: "inherit" });
}
