import type { PluginObj, types } from "@babel/core";
import { SHOW_RESULT } from "../sandbox/protocol.ts";

/** A Babel plugin that has the sandbox show the value of each `expression; // => …`. */
export function showResults(babel: { types: typeof types }): PluginObj {
  const { callExpression, identifier, stringLiteral } = babel.types;
  return {
    visitor: {
      ExpressionStatement({ node }, { file }) {
        const { start, end } = node.expression;
        if (start == null || end == null) return;
        if (!/^ *=>/.test(node.trailingComments?.[0]?.value ?? "")) return;
        const label = stringLiteral(file.code.slice(start, end));
        node.expression = callExpression(identifier(SHOW_RESULT), [label, node.expression]);
      },
    },
  };
}
