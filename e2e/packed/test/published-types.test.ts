import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { typeCheck } from "../src/type-check.ts";
import { MAJORS, publicPackages } from "../../../config/workspace.ts";
import { sharedProject } from "./shared-project.ts";

describe.each(MAJORS)("the packed types for %s", (major) => {
  const folder = join(sharedProject(major).folder, "fixtures");
  const conditions = [major];
  beforeAll(() => cpSync(join(import.meta.dirname, "fixtures"), folder, { recursive: true }));

  it("let an app type the hooks through Register", () => {
    expect(typeCheck([join(folder, "register.ts")], { major, conditions })).toEqual([]);
  });

  it("let a library emit declarations for what it makes with them", () => {
    const files = publicPackages().map(({ id }) => join(folder, `library/${id}.ts`));
    const options = { declaration: true };
    expect(typeCheck(files, { major, conditions, options })).toEqual([]);
  });
});
