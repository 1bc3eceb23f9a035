import { EXAMPLE_FILE, type Example } from "../src/manual/page.ts";
import type { Files } from "../src/sandbox/protocol.ts";
import { MODULES } from "../src/solid.ts";

const STATES_A_RESULT = /\/\/ *=>/;
const RENDERS = /^render\(|^export default function \w*\(\)/m;
const EXPORTS_A_COMPONENT = /^export (function [A-Z]\w*\(\)|const [A-Z]\w* = \(\) =>)/m;

const importsOf = (code: string): string[] =>
  [...code.matchAll(/^import (?:[^;]*? from )?"([^"]+)"/gm)].map((match) => match[1] ?? "");

export interface Block {
  language: string;
  /** The name under which later blocks of the page may import this one. */
  file?: string;
  words: string[];
  code: string;
}

/** A fenced block, whose opening line is such as `tsx solid2 file=App.tsx`. */
export function parseBlock(info: string, code: string): Block {
  const [language = "", ...words] = info.split(/\s+/);
  const file = words.find((word) => word.startsWith("file="))?.slice("file=".length);
  return { language, file, words, code: `${code}\n` };
}

/** What the editor needs to run `block`, or nothing if it would show nothing or cannot run there. */
export function toExample(
  { language, file, words, code }: Block,
  earlier: Files,
): Pick<Example, "major" | "files"> | undefined {
  if (!["ts", "tsx"].includes(language)) return undefined;
  if (words.includes("ignore") || words.includes("server")) return undefined;
  // A named file's components are parts for a later block to put together.
  const shows = [STATES_A_RESULT, RENDERS, ...(file ? [] : [EXPORTS_A_COMPONENT])];
  if (!shows.some((pattern) => pattern.test(code))) return undefined;

  const major = words.includes("solid2") ? "solid2" : "solid1";
  const files = new Map([[file ?? EXAMPLE_FILE, code]]);
  // The loop also visits the files that it adds.
  for (const source of files.values()) {
    for (const name of importsOf(source)) {
      const spellings = [name, `${name}.ts`, `${name}.tsx`];
      const sibling = Object.entries(earlier).find(([other]) => spellings.includes(`./${other}`));
      if (sibling && !files.has(sibling[0])) files.set(...sibling);
      if (!sibling && !MODULES[major].includes(name)) return undefined;
    }
  }
  return { major, files: Object.fromEntries(files) };
}
