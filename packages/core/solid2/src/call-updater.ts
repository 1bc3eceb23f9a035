import { snapshot } from "solid-js";
import { isDev } from "../../src/is-dev.ts";
import { copyGraph } from "../../src/values/copy-graph.ts";
import { isSame } from "../../src/values/is-same.ts";
import { isPlain } from "../../src/values/kinds.ts";
import type { Key, Node } from "../../src/values/kinds.ts";
import { orNothing } from "../../src/values/or-nothing.ts";
import { isServer, setDryRun } from "./reactivity.ts";

type Updater = (previous: unknown, path: Key[]) => unknown;

/** The data of `node` as it is now. The server's `snapshot` gives the very object, which changes. */
const capture = (node: Node): unknown =>
  isServer
    ? copyGraph(node, {
        identify: (part) => part,
        readStored: () => undefined,
        isStored: () => false,
      })
    : snapshot(node);

/**
 * Notes the data of `node`. The result tells whether that has changed through Solid since, or gives
 * `undefined` if a getter in it throws.
 */
function watchData(node: Node): () => boolean | undefined {
  const before = orNothing(() => capture(node));
  return () => (before ? orNothing(() => !isSame(before, capture(node))) : undefined);
}

/** Whether `updater` assigns to anything in its argument, be it the value that is there already. */
function assignsTo(updater: Updater, previous: Node, path: Key[]): boolean {
  let assigns = false;
  const note = (): never => {
    assigns = true;
    throw note;
  };
  const guard = (value: unknown): unknown =>
    isPlain(value)
      ? new Proxy(value, {
          // Solid's own keys and array methods stay out of reach, so `reconcile` throws.
          get: (node, key) =>
            Array.isArray(node) && key !== "length" && key in Array.prototype
              ? Reflect.get(Array.prototype, key)
              : guard(typeof key === "string" ? node[key] : undefined),
          set: note,
          deleteProperty: note,
          defineProperty: note,
        })
      : value;
  setDryRun(true);
  try {
    updater(guard(previous), path);
  } catch {
    assigns = true;
  } finally {
    setDryRun(false);
  }
  return assigns;
}

/** An updater with no `return` in it was written to change its argument, and not to delete it. */
function warnOfDeletion(updater: Updater, [key]: Key[]): void {
  const text = String(updater);
  if (!text.endsWith("}") || /\b(return|native code)\b/.test(text)) return;
  console.warn(
    `[@x] The updater for "${String(key)}" changed nothing and returned nothing, which deletes that key. Return its argument to keep it, or undefined to delete it.`,
  );
}

/**
 * Calls an updater for an object of a store. `onWrite` is called if it may have written to that
 * object, and one that did so and returned nothing gives `previous`.
 *
 * `undefined` also asks for the key to be deleted. The updater gets Solid's own proxy, so that `===`
 * finds a row, and that does not tell of writes. So the data is compared, and if it is the same,
 * the updater is tried once more on a guard.
 */
export function callUpdater(
  updater: Updater,
  previous: Node,
  path: Key[],
  onWrite: () => void,
): unknown {
  const mayWrite = path.length > 0 && updater.length > 0 && isPlain(previous);
  const hasChanged = mayWrite && watchData(previous);
  let next: unknown;
  try {
    next = updater(previous, path);
  } finally {
    onWrite();
  }
  if (next !== undefined || !hasChanged) return next;
  if ((hasChanged() ?? true) || assignsTo(updater, previous, path)) return previous;
  if (isDev) warnOfDeletion(updater, path);
  return undefined;
}
