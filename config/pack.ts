import { join } from "node:path";
import { run, tool } from "./command.ts";
import { ROOT, type Package } from "./workspace.ts";

/** Packs the present builds. `prepack` is off, as it would rewrite them under other tasks. */
export async function packAll(destination: string): Promise<void> {
  await run(ROOT, [
    tool("pnpm"),
    "--filter=./packages/*",
    "pack",
    "--config.ignore-scripts=true",
    `--pack-destination=${destination}`,
  ]);
}

export function tarballOf({ id, version }: Package, destination: string): string {
  return join(destination, `x-${id}-${version}.tgz`);
}
