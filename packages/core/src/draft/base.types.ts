import type { AccessorLookup, Node } from "../values/kinds.ts";

/** The state that drafts stand for. It does not change while an edit runs. */
export interface Base {
  /** Whether anything but these drafts writes to it. */
  readonly isShared: boolean;
  /** Whether it may show a write while the action that made it still runs. */
  readonly mayBeOptimistic: boolean | undefined;
  /** The node for `value` if that is a part of this state, in any form. */
  nodeOf(value: Node): Node | undefined;
  /** Where the latest values of a node can be read. */
  dataOf(node: Node): Node;
  accessorsOf(node: Node): AccessorLookup | undefined;
  /** What a value from the user stands for. It is never one of the base's nodes by accident. */
  asData(value: Node): Node;
  /** A node as readers see it, which is the form that a Map or a Set holds. */
  expose<T>(node: T): T;
  /** The reverse of `expose`. */
  toNode<T>(value: T): T;
  /** The node for a value that a Map holds. */
  entryToNode<T>(value: T): T;
  /** Whether `value` is a part of any store. */
  isStored(value: Node): boolean;
  /** A shallow copy of such a part. */
  readStored(value: Node): Node | undefined;
}
