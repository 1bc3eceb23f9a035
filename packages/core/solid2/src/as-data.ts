import { isSame } from "../../src/values/is-same.ts";
import { isObject } from "../../src/values/kinds.ts";
import type { Node } from "../../src/values/kinds.ts";
import { copySeed, hasProxy, keptLabelOf, labelOfNode } from "./nodes.ts";
import { whoAnswersMark } from "./registry.ts";

const twins = /* @__PURE__ */ new WeakMap<Node, Node>();

/**
 * What a value from the user stands for, if it is given to the store `mark`.
 *
 * Solid's `snapshot` hands out the seed of each part that is unchanged, and it then means the data
 * that it holds, not the node. A plain twin takes its place.
 */
export function asData<T>(value: T, mark?: unknown): T {
  if (!isObject(value)) return value;
  const label = keptLabelOf(value);
  if (!label) return ((mark && hasProxy(value) && nodeBehindView(value, mark)) || value) as T;
  if (!twins.has(value)) twins.set(value, copySeed(value, label));
  return twins.get(value) as T;
}

/**
 * A projection or an optimistic store shows each of our rows through a view, which takes no write of
 * ours. It stands for the row, unless it shows changes of its own.
 */
function nodeBehindView(view: Node, mark: unknown): Node | undefined {
  const source = labelOfNode(view) ? undefined : whoAnswersMark(view);
  const isOwn = source && labelOfNode(source)?.backing === mark;
  return isOwn && isSame(view, source) ? source : undefined;
}
