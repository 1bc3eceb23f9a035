import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProject } from "vitest/node";
import { canRunInBrowser } from "../../../config/browser.ts";
import { run } from "../../../config/command.ts";
import { packAll, tarballOf } from "../../../config/pack.ts";
import { createProject } from "../../../config/project.ts";
import { publicPackages } from "../../../config/workspace.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** The built app, and a Node that can run it. Unset where there is no browser to drive it. */
    app: { folder: string; node: string } | undefined;
  }
}

const path = (relative: string) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

/** SolidStart needs Node 24. For an older one, this package's optional dependencies bring it. */
function findNode(): string {
  if (parseInt(process.versions.node) >= 24) return process.execPath;
  const { platform, arch } = process;
  const name = `${platform === "darwin" ? "node-bin" : "node"}-${platform}-${arch}`;
  try {
    return realpathSync(path(`node_modules/${name}/bin/node`));
  } catch (cause) {
    throw new Error(`No Node 24 came for ${platform}-${arch}. Run the tests on Node 24.`, {
      cause,
    });
  }
}

/** Copies the app out of the checkout, installs the packed packages, and builds for production. */
export default async function setup(vitest: TestProject) {
  if (!canRunInBrowser("the SolidStart app")) return;
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "x-solid-start-")));
  const node = findNode();
  const remove = () => rmSync(folder, { recursive: true, force: true });

  try {
    await packAll(folder);
    const tarballs = publicPackages().map((each) => tarballOf(each, folder));
    await createProject({ folder, major: "solid1" }, tarballs);
    for (const name of ["@solidjs/router", "@solidjs/start", "vite"]) {
      const link = join(folder, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(path(`node_modules/${name}`)), link, "junction");
    }
    cpSync(path("app"), folder, { recursive: true });
    await run(folder, [node, "node_modules/vite/bin/vite.js", "build"]);
  } catch (error) {
    remove();
    throw error;
  }
  vitest.provide("app", { folder, node });
  return remove;
}
