import { join } from "node:path";
import { inject } from "vitest";
import type { Project } from "../../../config/project.ts";
import type { Major } from "../../../config/workspace.ts";

/** The project in which `setup.ts` installed all the packages. */
export function sharedProject(major: Major): Project {
  return { folder: join(inject("scratch"), major), major };
}
