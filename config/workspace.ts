import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "..");

export const MAJORS = ["solid1", "solid2"] as const;
export type Major = (typeof MAJORS)[number];

export interface Package {
  /** `mutant` for `@x/mutant`. */
  id: string;
  name: string;
  version: string;
  folder: string;
}

export function publicPackages(root = ROOT): Package[] {
  return readdirSync(join(root, "packages")).flatMap((id) => {
    const folder = join(root, "packages", id);
    const path = join(folder, "package.json");
    if (!existsSync(path)) return [];
    const manifest = JSON.parse(readFileSync(path, "utf8"));
    return manifest.private ? [] : [{ id, name: manifest.name, version: manifest.version, folder }];
  });
}
