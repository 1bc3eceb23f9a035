// While a store's setter runs, Solid lets any code assign to its proxies, and only its dev build
// tells of that. So this warning is in our dev build alone.
import { DEV } from "solid-js";
import type { Watcher } from "../../src/values/backing.types.ts";
import type { Key, Node } from "../../src/values/kinds.ts";
import { accessorAt, dataOf, labelOfNode, toNode } from "./nodes.ts";
import type { ProxyBacking } from "./registry.ts";

/** For each node that Solid wrote to, each key's first and last value. */
type Writes = Map<Node, Map<Key, [before: unknown, after: unknown]>>;

/** Runs `body`, which must not throw, and gives what it wrote to the nodes of `backing`, by any road. */
function recordWrites(backing: ProxyBacking, body: () => void): Writes {
  const { hooks } = DEV!;
  const outer = hooks.onStoreNodeUpdate;
  const writes: Writes = new Map();
  hooks.onStoreNodeUpdate = (proxy: Node, key, value, previous) => {
    outer?.(proxy, key, value, previous);
    if (labelOfNode(proxy)?.backing !== backing) return;
    const node = toNode(proxy);
    const keys = writes.get(node) ?? writes.set(node, new Map()).get(node)!;
    keys.set(key, [keys.has(key) ? keys.get(key)![0] : previous, value]);
  };
  body();
  hooks.onStoreNodeUpdate = outer!;
  return writes;
}

function findKey(
  writes: Writes,
  isMissed: (node: Node, key: Key, value: unknown) => boolean,
): Key | undefined {
  for (const [node, keys] of writes) {
    for (const [key, [before, after]] of keys)
      if (!Object.is(before, after) && isMissed(node, key, after)) return key;
  }
  return undefined;
}

/** A key that `body` wrote in Solid, and not in the latest values that we keep. */
const findUnkept = (backing: ProxyBacking, body: () => void): Key | undefined =>
  findKey(
    recordWrites(backing, body),
    (node, key, value) => !accessorAt(node, key) && !Object.is(value, dataOf(node)[key]),
  );

/** A key that `body` wrote with no word to the store's watchers. */
function findUnannounced(backing: ProxyBacking, body: () => void): Key | undefined {
  const announced = new Set<Node>();
  let mayBeAnywhere = false;
  const watcher: Watcher = (node, isDeep) => {
    announced.add(node);
    mayBeAnywhere ||= !!isDeep;
  };
  backing.watchers.add(watcher);
  const writes = recordWrites(backing, body);
  backing.watchers.delete(watcher);
  return mayBeAnywhere ? undefined : findKey(writes, (node) => !announced.has(node));
}

/** Runs one update, and warns if it assigned to a reader in a way that some of our code will miss. */
export function warnOfStrayWrites<T>(backing: ProxyBacking, body: () => T): T {
  const { keepsLatest, seesEveryWrite, watchers } = backing;
  if (!DEV || !(keepsLatest || (seesEveryWrite && watchers.size))) return body();
  let result: T;
  let failure: [unknown] | undefined;
  const key = (keepsLatest ? findUnkept : findUnannounced)(backing, () => {
    try {
      result = body();
    } catch (error) {
      failure = [error];
    }
  });
  if (key !== undefined) {
    const [missedBy, mend] = keepsLatest
      ? ["later mutators, undo and persist", "Find the object in the draft, and change it there."]
      : ["current() and on()", "Change the draft or the updater's argument, or call the setter."];
    console.warn(
      `[@x] "${String(key)}" was assigned on an object that was read from the store. The page shows that write, but ${missedBy} miss it. ${mend}`,
    );
  }
  if (failure) throw failure[0];
  return result!;
}
