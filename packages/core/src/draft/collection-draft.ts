import { isObject } from "../values/kinds.ts";
import type { Collection, Key } from "../values/kinds.ts";
import { shallowCopy } from "../values/parts.ts";
import type { Draft } from "./draft.ts";

type Visitor = (value: unknown, key: unknown, collection: unknown) => void;

/** A property of the draft of a Map or a Set. */
export function collectionMember(draft: Draft, name: string | symbol): unknown {
  const node = draft.data as Collection;
  const native = node[name];
  if (name === "size") return node.size + draft.growth;
  if (typeof native !== "function" || name === "constructor") return native;

  const { scope, proxy } = draft;
  const isMap = !!node.get;
  // A key that is part of the state is held as its store proxy, and handed out as its draft.
  const held = (key: unknown): Key => {
    const taken = (isObject(key) && scope.base.nodeOf(key)) || scope.take(key);
    return (scope.isNew(taken) ? taken : scope.base.expose(taken)) as Key;
  };
  const shown = (key: Key): unknown => draft.showPart(key);
  const valueOf = (key: Key): unknown => (isMap ? draft.read(key) : shown(key));
  function* iterate(pick: (key: Key) => unknown): Generator<unknown> {
    for (const key of draft.keys()) yield pick(key);
  }
  const entries = () => iterate((key) => [shown(key), valueOf(key)]);
  const values = () => iterate(valueOf);
  const set = (key: unknown, value?: unknown) => (draft.write(held(key), value), proxy);
  const getOrInsertComputed = (key: unknown, compute: (key: unknown) => unknown) => {
    if (!draft.has(held(key))) set(key, compute(key));
    return draft.read(held(key));
  };

  switch (name) {
    case "get":
      return (key: unknown) => draft.read(held(key));
    case "has":
      return (key: unknown) => draft.has(held(key));
    case "set":
      return set;
    case "add":
      return (key: unknown) => set(key);
    case "getOrInsertComputed":
      return getOrInsertComputed;
    case "getOrInsert":
      return (key: unknown, value: unknown) => getOrInsertComputed(key, () => value);
    case "delete":
      return (key: unknown) => draft.remove(held(key));
    case "clear":
      return () => [...draft.keys()].forEach((key) => draft.remove(key));
    case "keys":
      return () => iterate(shown);
    case "values":
      return values;
    case "entries":
      return entries;
    case Symbol.iterator:
      return isMap ? entries : values;
    case "forEach":
      return (visit: Visitor, self?: unknown) => {
        for (const key of draft.keys()) visit.call(self, valueOf(key), shown(key), proxy);
      };
    default:
      // `union` and its kin only read, so they can work on a copy.
      return (...args: unknown[]) => native.apply(shallowCopy(proxy), args);
  }
}
