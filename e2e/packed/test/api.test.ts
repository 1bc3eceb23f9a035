import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { apiRecord, apiRecordPath } from "../../../config/release/api-record.ts";
import { readDeclarations } from "../../../config/release/declarations.ts";
import { MAJORS, publicPackages } from "../../../config/workspace.ts";

describe.each(publicPackages())("$name", (item) => {
  it.each(MAJORS)("has the recorded exports and types on %s", async (major) => {
    const recorded = readFileSync(apiRecordPath(item, major), "utf8");
    expect(await apiRecord(item, major), 'If you mean this, run "npm run api"').toBe(recorded);
  });

  it.each(MAJORS)("has a doc comment with an example on each export on %s", (major) => {
    const { exports, declarations } = readDeclarations(item, major);
    const documented = declarations
      .filter(({ docComment }) => /\/\*\*[\s\S]*@example\s[\s*]*[^\s*/]/.test(docComment))
      .map(({ exportedAs }) => exportedAs);
    const names = exports.map((specifier) => specifier.split(" ").at(-1));
    expect(names).not.toEqual([]);
    expect(names.filter((name) => !documented.includes(name))).toEqual([]);
  });

  it("exports the same values and types on both majors", () => {
    const [first, second] = MAJORS.map((major) =>
      readDeclarations(item, major)
        .exports.map((specifier) => specifier.replace(/\S+ as /, ""))
        .sort(),
    );
    expect(second).toEqual(first);
  });
});
