import { join } from "node:path";
import type { Project } from "../../../../config/project.ts";
import { readDeclarations } from "../../../../config/release/declarations.ts";
import { replaceIn, writeFiles } from "../../../../config/write-files.ts";
import { typeCheck } from "../type-check.ts";
import { SAMPLES, STAND_INS, TYPE_USES } from "./type-uses.ts";

/** A line of code that compiles as long as one export keeps its promise. */
type Claim = { about: string; code: string };

function claimsOf(id: string, specifier: string): Claim[] {
  const name = specifier.split(" ").at(-1)!;
  const fits = (type: string, from: string, to: string): Claim => ({
    about: name,
    code: `(value: ${type.replaceAll("$", from)}): ${type.replaceAll("$", to)} => value;`,
  });
  if (STAND_INS[name]) return STAND_INS[name].map((type) => fits(type, "today", "past"));

  const isValue = !specifier.startsWith("type ");
  const claims = isValue ? [fits(`typeof $.${name}`, "today", "past")] : [];
  const uses = Object.entries(TYPE_USES[id] ?? {}).filter(([use]) => use.split("<")[0] === name);
  if (!isValue && !uses.length) throw new Error(`Add ${name} of @x/${id} to TYPE_USES.`);
  for (const [use, role] of uses) {
    if (role !== "gives") claims.push(fits(`$.${use}`, "today", "past"));
    if (role !== "receives") claims.push(fits(`$.${use}`, "past", "today"));
  }
  return claims;
}

/** The exports of `@released/ID` that `@x/ID` lacks, or has with a type that would break a program. */
export function brokenTypes(project: Project, id: string): string[] {
  const { folder, major } = project;
  const released = join(folder, "node_modules/@released", id);
  // TypeScript reads one copy for all packages of a name and version, and would compare it to itself.
  replaceIn(join(released, "package.json"), '"@x/', '"@released/');
  // Private members make a class differ from every copy of itself, and no program can see them.
  replaceIn(join(released, `dist/${major}.d.ts`), "#private;", "");

  const { exports } = readDeclarations({ folder: released }, major);
  const claims = exports.flatMap((specifier) => claimsOf(id, specifier));
  const files = writeFiles(folder, {
    [`${id}.ts`]: `${claims.map(({ code }) => code).join("\n")}
      import type * as past from "@released/${id}";
      import type * as today from "@x/${id}";
      ${SAMPLES}`,
  });
  return typeCheck(files, { major, conditions: [major] }).map(
    ({ file, line, message }) =>
      `${file === files[0] ? claims[line - 1]?.about : file}: ${message}`,
  );
}
