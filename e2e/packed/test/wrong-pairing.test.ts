import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { run } from "../../../config/command.ts";
import { publicPackages, ROOT } from "../../../config/workspace.ts";
import { sharedProject } from "./shared-project.ts";

const manual = readFileSync(join(ROOT, "docs/installing.md"), "utf8");

it.each([
  { heading: "`@x/NAME` on Solid 2", major: "solid2", suffix: "" },
  { heading: "`@x/NAME/solid2` on Solid 1.9", major: "solid1", suffix: "/solid2" },
] as const)("$heading fails at import, as the manual says", async ({ heading, major, suffix }) => {
  const section = manual.split("\n### ").find((text) => text.startsWith(heading)) ?? "";
  const quoted = /^Error \[.*?(?=…)/m.exec(section)?.[0];
  expect(quoted).toBeDefined();

  for (const { name } of publicPackages()) {
    const importing = run(sharedProject(major).folder, [
      process.execPath,
      "--input-type=module",
      `--eval=import "${name}${suffix}"`,
    ]);
    await expect(importing).rejects.toThrow(quoted);
  }
});
