// The tests of release 0.1 are run on every later build, and drive a reactive Map through these names.
import { runWrites } from "#solid";
import type { Key, Node } from "../values/kinds.ts";
import { Store } from "./store.ts";

export const createHome = (isShared: boolean): Store => new Store(isShared);

export const runUpdate = runWrites;

export const writeKey = (node: Node, key: Key, value: unknown): void =>
  createHome(false).write({ node, isCollection: true }, key, value);

export const removeKey = (node: Node, key: Key): void =>
  createHome(false).remove({ node, isCollection: true }, key);
