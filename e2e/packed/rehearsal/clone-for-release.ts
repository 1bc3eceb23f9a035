import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { run } from "../../../config/command.ts";
import { ROOT } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";

/**
 * A clone of `HEAD` with no remote, which publishes to `registry` and nowhere else. It has the whole
 * history, as Changesets would try for ever to fetch the commit that added each changeset.
 */
export async function cloneForRelease(scratch: string, registry: string, settings = "") {
  const clone = join(scratch, "clone");
  await run(scratch, ["git", "clone", pathToFileURL(ROOT).href, clone]);
  const git = (...args: string[]): Promise<string> => run(clone, ["git", ...args]);
  await git("remote", "remove", "origin");
  await git("config", "user.name", "Rehearsal");
  await git("config", "user.email", "rehearsal@localhost");

  // A scope's registry outranks the default one, and a project's settings outrank the user's.
  const npmrc = `@x:registry=${registry}\n${settings}`;
  writeFiles(clone, { ".npmrc": npmrc });
  expect((await run(clone, ["npm", "config", "get", "@x:registry"])).trim()).toBe(registry);

  const script = (name: string, environment: NodeJS.ProcessEnv = {}): Promise<string> =>
    run(clone, ["npm", "run", name], { TURBO_TELEMETRY_DISABLED: "1", ...environment });
  return { clone, npmrc, git, script };
}
