import type { PluginObj, types } from "@babel/core";
import { LOOP_GUARD } from "../sandbox/protocol.ts";

/** A Babel plugin that starts the body of every loop with a call to the sandbox's guard. */
export function guardLoops(babel: { types: typeof types }): PluginObj {
  const { blockStatement, callExpression, expressionStatement, identifier } = babel.types;
  return {
    visitor: {
      Loop({ node }) {
        const call = expressionStatement(callExpression(identifier(LOOP_GUARD), []));
        node.body = blockStatement([call, node.body]);
      },
    },
  };
}
