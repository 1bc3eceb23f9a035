import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createProject, type Project } from "../../../../config/project.ts";

const RELEASES = join(import.meta.dirname, "../../releases");

export interface Release {
  name: string;
  packages: { id: string; tarball: string }[];
}

/** Each folder of `releases/` holds the tarballs of one release, as they were packed then. */
export function pastReleases(): Release[] {
  return readdirSync(RELEASES).map((name) => ({
    name,
    packages: readdirSync(join(RELEASES, name)).map((file) => ({
      id: file.replace(/^x-|-\d.*$/g, ""),
      tarball: join(RELEASES, name, file),
    })),
  }));
}

/** Installs `app/`, with a release as `@released/NAME` and today's tarballs as `@x/NAME`. */
export async function installRelease(
  project: Project,
  release: Release,
  today: string[],
): Promise<void> {
  await createProject(project, [
    ...today,
    ...release.packages.map(({ id, tarball }) => `@released/${id}@file:${tarball}`),
  ]);
  cpSync(join(import.meta.dirname, "app"), project.folder, { recursive: true });
}
