import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "../../../../config/command.ts";
import type { Example } from "./find-examples.ts";

/** A compiled example, and the lines of its page that state a result. */
export interface Job {
  file: string;
  page: string;
  line: number;
  lines: number[];
}

export interface Failure {
  page: string;
  line: number;
  message: string;
}

/** Runs the jobs in turn in one Node process, on Solid's dev build. */
export async function runExamples(
  jobs: Job[],
  side: Example["side"],
  conditions: string[],
): Promise<Failure[]> {
  if (!jobs[0]) return [];
  const report = `${jobs[0].file}.failures.json`;
  await run(dirname(report), [
    process.execPath,
    ...[...conditions, "development", side === "browser" ? "browser" : "node"].map(
      (condition) => `--conditions=${condition}`,
    ),
    join(import.meta.dirname, "runner.js"),
    side,
    JSON.stringify(jobs),
    report,
  ]);
  return JSON.parse(readFileSync(report, "utf8"));
}
