import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "./workspace.ts";

/** The environment of a user's shell: without what this workspace's scripts and Vitest add. */
export const userEnvironment: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_(ENV|PATH)$)/.test(name)),
);

/** Runs a command in `folder` and returns its output. A failure's message holds the output. */
export async function run(
  folder: string,
  [command, ...args]: [string, ...string[]],
  environment: NodeJS.ProcessEnv = {},
): Promise<string> {
  const env = { ...userEnvironment, ...environment };
  try {
    return (await promisify(execFile)(command, args, { cwd: folder, env })).stdout;
  } catch (cause) {
    const { message, stdout = "" } = cause as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`, { cause });
  }
}

/** The path of one of the workspace's own tools. */
export function tool(name: "pnpm" | "changeset"): string {
  return join(ROOT, "node_modules/.bin", name);
}
