import type { PluginItem } from "@babel/core";
import { transform } from "@babel/standalone";
import type { Files, Problem } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";
import type { Program } from "../workbench/Sandbox.tsx";
import { guardLoops } from "./guard-loops.ts";
import { showResults } from "./show-results.ts";

/** One major's JSX compiler, as a Babel preset, and its script for the sandbox. */
export interface Target {
  preset: PluginItem;
  runtime: string;
}

export const targets: Record<Major, () => Promise<Target>> = {
  solid1: () => import("./solid1.ts"),
  solid2: () => import("./solid2.ts"),
};

function compileFile(filename: string, source: string, preset: PluginItem): string {
  const options = { filename, retainLines: true, highlightCode: false, compact: false };
  const presets = [preset, "typescript"];
  const module = transform(source, { ...options, presets, plugins: [showResults] }).code ?? "";
  // A second pass, as Solid's preset adds its own imports only when its pass ends.
  const plugins = [guardLoops, "transform-modules-commonjs"];
  return transform(module, { ...options, plugins }).code ?? "";
}

function describe(file: string, error: unknown): Problem {
  const { message, loc } = error as Error & { loc?: { line: number } };
  // Babel wraps its message in the file's name, a position and a code frame; the editor has those.
  const [summary = message] = message.split("\n");
  const bare = summary.replace(/^\S+\.tsx?: /, "").replace(/ \(\d+:\d+\):?$/, "");
  return { kind: "Syntax error", message: bare, file, line: loc?.line };
}

/** Turns a demo's TypeScript and JSX into a program for the sandbox, keeping line numbers. */
export function compile(files: Files, { preset, runtime }: Target): Program | Problem {
  const modules: Files = {};
  for (const [file, source] of Object.entries(files)) {
    try {
      modules[file] = compileFile(file, source, preset);
    } catch (error) {
      return describe(file, error);
    }
  }
  return { runtime, modules };
}
