// TypeScript's answers, in the Language Server Protocol's terms.
import ts from "typescript";
import type * as lsp from "vscode-languageserver-protocol";

const ERROR = 1;
const KINDS: Record<string, lsp.CompletionItemKind> = {
  method: 2,
  function: 3,
  property: 10,
  class: 7,
  interface: 8,
  keyword: 14,
  type: 25,
};
const VARIABLE = 6;

function sourceOf(service: ts.LanguageService, path: string): ts.SourceFile {
  const source = service.getProgram()?.getSourceFile(path);
  if (!source) throw new Error(`${path} is in no open demo.`);
  return source;
}

const rangeOf = (source: ts.SourceFile, { start, length }: ts.TextSpan): lsp.Range => ({
  start: source.getLineAndCharacterOfPosition(start),
  end: source.getLineAndCharacterOfPosition(start + length),
});

const offsetOf = (source: ts.SourceFile, { line, character }: lsp.Position): number =>
  source.getPositionOfLineAndCharacter(line, character);

export function diagnose(
  service: ts.LanguageService,
  path: string,
): (lsp.Diagnostic & { message: string })[] {
  const source = sourceOf(service, path);
  const found = [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)];
  return found.map(({ start = 0, length = 0, messageText }) => ({
    range: rangeOf(source, { start, length }),
    severity: ERROR,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

export function complete(
  service: ts.LanguageService,
  path: string,
  position: lsp.Position,
): lsp.CompletionList | null {
  const source = sourceOf(service, path);
  const found = service.getCompletionsAtPosition(path, offsetOf(source, position), {});
  if (!found) return null;
  // In a string, such as the action "todos.add", what is replaced is more than the last word.
  const span = found.optionalReplacementSpan;
  const editRange = span && { start: rangeOf(source, span).start, end: position };
  return {
    isIncomplete: false,
    itemDefaults: { editRange },
    items: found.entries.map(({ name, kind, sortText }) => ({
      label: name,
      kind: KINDS[kind] ?? VARIABLE,
      sortText: sortText + name,
    })),
  };
}

export function hover(
  service: ts.LanguageService,
  path: string,
  position: lsp.Position,
): lsp.Hover | null {
  const source = sourceOf(service, path);
  const info = service.getQuickInfoAtPosition(path, offsetOf(source, position));
  if (!info) return null;
  // A comment may come from a stranger's link. The client escapes text that is tagged with a
  // language, where it would write Markdown into the page as HTML.
  const contents = [
    { language: "typescript", value: ts.displayPartsToString(info.displayParts) },
    { language: "text", value: ts.displayPartsToString(info.documentation) },
  ];
  return { contents: contents.filter(({ value }) => value), range: rangeOf(source, info.textSpan) };
}
