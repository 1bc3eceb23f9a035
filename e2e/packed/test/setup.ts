import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { packAll, tarballOf } from "../../../config/pack.ts";
import { addTools, createProject } from "../../../config/project.ts";
import { MAJORS, publicPackages } from "../../../config/workspace.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout. It holds the tarballs, and a project for each major. */
    scratch: string;
  }
}

export default async function setup(vitest: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "x-installs-")));
  vitest.provide("scratch", scratch);

  await packAll(scratch);
  const tarballs = publicPackages().map((each) => tarballOf(each, scratch));
  await Promise.all(
    MAJORS.map(async (major) => {
      const project = { folder: join(scratch, major), major };
      await createProject(project, tarballs);
      addTools(project);
    }),
  );
  return () => rmSync(scratch, { recursive: true, force: true });
}
