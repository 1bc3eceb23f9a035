import { join } from "node:path";
import { ROOT } from "../../../config/workspace.ts";
import type { Major } from "../src/solid.ts";

export const SITE = join(ROOT, "apps/playground");

/** A package can depend on one Solid alone, so each major and its Vite plugin come from core's. */
export const solidFolder = (major: Major): string => join(ROOT, "packages/core", major);
