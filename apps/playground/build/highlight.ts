import { javascriptLanguage, tsxLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { StreamLanguage, type Language } from "@codemirror/language";
import { shell } from "@codemirror/legacy-modes/mode/shell";
import { highlightCode } from "@lezer/highlight";
import { colours } from "../src/workbench/colours.ts";

const LANGUAGES: Record<string, Language> = {
  js: javascriptLanguage,
  ts: typescriptLanguage,
  tsx: tsxLanguage,
  json: javascriptLanguage.configure({ top: "SingleExpression" }),
  sh: StreamLanguage.define(shell),
};

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Code as HTML, in the editor's colours. */
export function highlight(code: string, language: string): string {
  const parser = LANGUAGES[language]?.parser;
  if (!parser) return escapeHtml(code);
  let html = "";
  const write = (text: string, classes: string): void => {
    html += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text);
  };
  highlightCode(code, parser.parse(code), colours, write, () => (html += "\n"));
  return html;
}
