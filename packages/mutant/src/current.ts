import {
  current as currentOfCore,
  freeze,
  hasSameParts,
  isContainer,
  isStored,
  mapParts,
  readStored,
  shallowCopy,
  toNode,
} from "@x/core";
import type { Node } from "@x/core";

const lastCopies = /* @__PURE__ */ new WeakMap<Node, Node>();

/** Gives what `current` would, from far less code, by comparing all of `value` each time. */
export function compareAndFreeze(value: unknown, copies = new Map<Node, Node>()): unknown {
  if (!isContainer(value)) return value;
  const node = toNode(value);
  if (!copies.has(node)) {
    const [copy, last] = [readStored(node) ?? shallowCopy(node), lastCopies.get(node)];
    copies.set(node, copy);
    mapParts(copy, (part, isKey) =>
      isKey && !isStored(part) ? part : compareAndFreeze(part, copies),
    );
    if (last && hasSameParts(copy, last, Object.is)) copies.set(node, last);
    else lastCopies.set(node, freeze(copy));
  }
  return copies.get(node);
}

let bundled: ((state: unknown) => unknown) | undefined;

/**
 * What `reduxMiddleware` reads the state with. An option cannot be left out of a bundle, and
 * `current` is too large for every store to carry, so it takes over only in apps that import it.
 */
export const readImmutable = (state: unknown): unknown => (bundled ?? compareAndFreeze)(state);

const takeOver = (read: typeof currentOfCore): typeof currentOfCore => (bundled = read);

/**
 * The state, a part of it or a draft, as plain, deeply frozen data with ordinary Map and Set. A part
 * that has not changed is the same object as last time. It is tracked: a reader reruns when anything
 * in `value` changes.
 *
 * @example
 * const before = current(store.state);
 * store.dispatch(todos.actions.add("milk"));
 * current(store.state).user === before.user; // true
 */
// Marked as pure so that a bundler drops the call, effect and all, with an unused `current`.
export const current: <T>(value: T) => T = /* @__PURE__ */ takeOver(currentOfCore);
