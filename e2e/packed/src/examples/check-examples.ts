import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "../../../../config/project.ts";
import { typeCheck } from "../type-check.ts";
import { writeFiles } from "../../../../config/write-files.ts";
import { compile } from "./compile.ts";
import type { Example } from "./find-examples.ts";
import { runExamples, type Failure } from "./run-examples.ts";
import { assertStatedResults } from "./stated-results.ts";

/** What such a block declares would reach every other block in its program. */
const AUGMENTS = /^\s*declare (module|global)\b/m;

const augments = ({ code, siblings = {} }: Example): boolean =>
  [code, ...Object.values(siblings)].some((text) => AUGMENTS.test(text));

/** Writes each example to a folder of its own, with the files that it may import. */
function write(project: Project, examples: Example[]): string[] {
  const folder = mkdtempSync(join(project.folder, "examples-"));
  return examples.flatMap(({ language, code, siblings = {} }, index) => {
    writeFiles(join(folder, `${index}`), siblings);
    return writeFiles(join(folder, `${index}`), { [`${index}.${language}`]: code });
  });
}

function checkTypes(project: Project, examples: Example[]): Failure[] {
  const { folder, major } = project;
  const alone = examples.filter(augments);
  const together = examples.filter((example) => !alone.includes(example));

  return [together, ...alone.map((example) => [example])].flatMap((group) => {
    if (group.length === 0) return [];
    const files = write(project, group);
    const options = {
      types: group.some(({ code }) => /"node:|\bprocess\./.test(code)) ? ["node"] : [],
      typeRoots: [join(folder, "node_modules/@types")],
    };
    return typeCheck(files, { major, conditions: [major], options }).map((error) => {
      const { page, line } = group[files.indexOf(error.file)] ?? { page: error.file, line: 0 };
      return { page, line: line + error.line, message: error.message };
    });
  });
}

async function checkResults(
  project: Project,
  side: Example["side"],
  examples: Example[],
): Promise<Failure[]> {
  const stating = examples
    .filter((example) => example.side === side)
    .map((example) => ({ ...example, ...assertStatedResults(example) }))
    .filter(({ lines }) => lines.length > 0);
  if (stating.length === 0) return [];

  const sources = write(project, stating);
  const compiled = await compile(project, side, sources).catch((cause: Error) => {
    const places = stating.filter((_, index) => cause.message.includes(sources[index]!));
    const where = places.map(({ page, line }) => `${page}:${line}`).join(", ");
    throw new Error(`${where}: the example or a stated result does not compile.`, { cause });
  });
  const files = write(
    project,
    stating.map((example, index) => ({ ...example, language: "js", code: compiled[index]! })),
  );
  const jobs = stating.map(({ page, line, lines }, index) => ({
    page,
    line,
    lines,
    file: files[index]!,
  }));
  return runExamples(jobs, side, [project.major]);
}

/** Type-checks the examples for the project's major, and runs those that state a result. */
export async function checkExamples(project: Project, all: Example[]): Promise<string[]> {
  const examples = all.filter(({ major }) => major === project.major);
  const failures = [
    ...checkTypes(project, examples),
    ...(await checkResults(project, "browser", examples)),
    ...(await checkResults(project, "server", examples)),
  ];
  return failures.map(({ page, line, message }) => `${page}:${line}: ${message}`);
}
