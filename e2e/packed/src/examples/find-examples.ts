import type { Major } from "../../../../config/workspace.ts";

export interface Example {
  /** The page's path in the repository. */
  page: string;
  /** The line of the opening fence, so that line 1 of the code is the one after it. */
  line: number;
  language: string;
  code: string;
  /** The name that `file=NAME` gives it. */
  name?: string;
  /** The page's earlier named blocks, by name, if this one imports from beside it. */
  siblings?: Record<string, string>;
  major: Major;
  side: "browser" | "server";
}

const FENCED = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2 *$/gm;
const WORDS = ["solid2", "server", "ignore"];
const FILE = "file=";

/** The `ts` and `tsx` blocks of a Markdown page, but for those marked `ignore`. */
export function findExamples(page: string, markdown: string): Example[] {
  const text = markdown.replaceAll("\r\n", "\n");
  const named: Record<string, string> = {};
  return [...text.matchAll(FENCED)].flatMap(({ 3: info = "", 4: code = "", index }): Example[] => {
    const [language, ...words] = info.trim().split(/\s+/);
    if (language !== "ts" && language !== "tsx") return [];
    const line = text.slice(0, index).split("\n").length;
    const unknown = words.find((word) => !WORDS.includes(word) && !word.startsWith(FILE));
    if (unknown) {
      throw new Error(
        `${page}:${line}: "${unknown}" is no fence word. Use ${WORDS.join(", ")} or ${FILE}NAME.`,
      );
    }
    if (words.includes("ignore")) return [];
    const major = words.includes("solid2") ? "solid2" : "solid1";
    const side = words.includes("server") ? "server" : "browser";
    const name = words.find((word) => word.startsWith(FILE))?.slice(FILE.length);
    const siblings = code.includes('from "./') ? { ...named } : undefined;
    if (name) named[name] = code;
    return [{ page, line, language, code, name, siblings, major, side }];
  });
}
