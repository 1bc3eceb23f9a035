import ts from "typescript";
import type { Example } from "./find-examples.ts";

const RESULT = /^\/\/ *=>(.*)/;

export interface Asserting {
  code: string;
  /** The page's lines that state a result. Each must be reached. */
  lines: number[];
}

/**
 * Turns each `expression; // => value` into a call of the runner's `statedResult`, after `settle`,
 * which is an expression. The comment may also stand alone on the next line.
 */
export function assertStatedResults(example: Example, settle = "0"): Asserting {
  const { code } = example;
  const source = ts.createSourceFile(`a.${example.language}`, code, ts.ScriptTarget.Latest, true);
  const lineAt = (at: number): number =>
    example.line + 1 + source.getLineAndCharacterOfPosition(at).line;
  const results = new Map<number, { value: string; statement?: ts.ExpressionStatement }>();

  // A statement is visited before its last token, which ends at the same place.
  function visit(node: ts.Node): void {
    const comments = [
      ...(ts.getTrailingCommentRanges(code, node.end) ?? []),
      ...(ts.getLeadingCommentRanges(code, node.end) ?? []),
    ];
    for (const [index, { pos, end }] of comments.entries()) {
      const value = RESULT.exec(code.slice(pos, end))?.[1];
      if (value === undefined || results.get(pos)?.statement) continue;
      const statement = index === 0 && ts.isExpressionStatement(node) ? node : undefined;
      results.set(pos, { value, statement });
    }
    node.getChildren().forEach(visit);
  }
  visit(source);

  const edits = [...results].flatMap(([at, { value, statement }]) => {
    const line = lineAt(at);
    if (!statement) {
      throw new Error(`${example.page}:${line}: "// =>" must follow an expression statement.`);
    }
    const { expression } = statement;
    return [
      { at: expression.getStart(), text: `${settle}, statedResult(${line}, (` },
      { at: expression.end, text: `), (${value}\n))` },
    ];
  });
  return {
    code: edits
      .sort((a, b) => b.at - a.at)
      .reduce((text, edit) => text.slice(0, edit.at) + edit.text + text.slice(edit.at), code),
    lines: [...results.keys()].map(lineAt),
  };
}
