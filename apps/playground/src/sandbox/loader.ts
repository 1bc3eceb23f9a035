import libraries from "virtual:sandbox-modules";
import { guardLoop } from "./loop-guard.ts";
import { LOOP_GUARD, SHOW_RESULT, type Files } from "./protocol.ts";
import { showResult } from "./results.ts";

export type Exports = Record<string, unknown>;

/** Runs the compiled CommonJS modules, and gives the exports of the first, which may `await`. */
export async function loadEntry(modules: Files): Promise<Exports> {
  const [entry = "", ...others] = Object.keys(modules);
  const loaded = new Map<string, Exports>();

  function evaluate(file: string, keyword: "function" | "async function"): unknown {
    const exports: Exports = {};
    loaded.set(file, exports);
    // The wrapper shares the code's first line, so a stack trace has the editor's line numbers.
    const parameters = `require, exports, ${LOOP_GUARD}, ${SHOW_RESULT}`;
    const wrapped = `(${keyword} (${parameters}) {${modules[file]}\n})\n//# sourceURL=demo:${file}`;
    return (0, eval)(wrapped)(require, exports, guardLoop, showResult);
  }

  function require(name: string): Exports | undefined {
    if (Object.hasOwn(libraries, name)) return libraries[name];
    const spellings = [name, `${name}.ts`, `${name}.tsx`];
    const file = [entry, ...others].find((candidate) => spellings.includes(`./${candidate}`));
    if (!file) {
      const choices = [...Object.keys(libraries), ...others.map((other) => `./${other}`)];
      throw new Error(`Cannot import "${name}" here. The sandbox has: ${choices.join(", ")}.`);
    }
    if (!loaded.has(file)) evaluate(file, "function");
    return loaded.get(file);
  }

  await evaluate(entry, "async function");
  return { ...loaded.get(entry) };
}

/** The innermost place in the demo's own files that an error passed through. */
export function locate(error: unknown): { file?: string; line?: number } {
  const place = error instanceof Error && /demo:([\w.-]+):(\d+)/.exec(error.stack ?? "");
  return place ? { file: place[1], line: Number(place[2]) } : {};
}
