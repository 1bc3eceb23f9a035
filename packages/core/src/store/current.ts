import { asData, expose, isStored, isTracking, toNode } from "#solid";
import { draftBehind, metDraft } from "../draft/draft.ts";
import type { Draft } from "../draft/draft.ts";
import type { Edit } from "../draft/edit.ts";
import type { Backing } from "../values/backing.types.ts";
import { copyGraph } from "../values/copy-graph.ts";
import { freeze } from "../values/frozen.ts";
import { isContainer } from "../values/kinds.ts";
import type { Node } from "../values/kinds.ts";
import { orNothing } from "../values/or-nothing.ts";
import { shallowCopy } from "../values/parts.ts";
import { ancestorsOf, FrozenCopies } from "./frozen-copies.ts";
import type { Entry } from "./frozen-copies.ts";
import { backingOf } from "./snapshot.ts";
import type { Store } from "./store.ts";
import { readLatest, WatchedCopies } from "./watched-copies.ts";

const copiesByStore = /* @__PURE__ */ new WeakMap<Backing, WatchedCopies>();

function copiesOf(backing: Backing): WatchedCopies {
  if (!copiesByStore.has(backing)) copiesByStore.set(backing, new WatchedCopies(backing));
  return copiesByStore.get(backing)!;
}

let foreignCopies: FrozenCopies | undefined;

/** Reads all of the part again, through Solid if that is tracking, for where we may miss a change. */
function readForeign(node: Node, backing: Backing): [FrozenCopies, Entry] {
  const copies = (foreignCopies ??= new FrozenCopies((part) =>
    isTracking() ? shallowCopy(expose(part)) : readLatest(part),
  ));
  const entry = copies.entryOf(node);
  copies.epoch++;
  if (isTracking()) copies.refresh(entry);
  else backing.readLatest(() => copies.refresh(entry));
  copies.withGetters.clear();
  return [copies, entry];
}

function readNode(node: Node, backing: Backing): [FrozenCopies, Entry] {
  const copies = backing.seesEveryWrite && copiesOf(backing);
  const entry = copies && copies.update(node);
  // Reading may have shown that the store holds a part of another.
  return entry && backing.seesEveryWrite ? [copies, entry] : readForeign(node, backing);
}

function currentOfNode(node: Node): Node {
  const backing = backingOf(node);
  if (!isTracking()) return readNode(node, backing)[1].copy!;
  // A getter that throws does so again in `readForeign`, which tracks what it read until then.
  const latest = backing.seesEveryWrite && orNothing(() => copiesOf(backing).track(node));
  return (backing.seesEveryWrite && latest) || readForeign(node, backing)[1].copy!;
}

/** For a value that is not itself a store's: a draft, or any data, which may hold parts of stores. */
function currentOfValue(value: Node, edit: Edit | undefined): Node {
  /** The nodes that the edit has written, and all that hold them. They differ from the store's. */
  let touched: Set<Entry> | undefined;
  let copies: FrozenCopies | undefined;
  const readUntouched = (node: Node): Node | undefined => {
    const known = touched && copies?.find(node);
    if (known && !known.stale) return touched!.has(known) ? undefined : known.copy;
    let entry: Entry;
    [copies, entry] = readNode(node, (edit!.base as Store).backing);
    const written = edit!.met.flatMap(
      (draft) => (draft.isWritten && copies!.find(draft.node)) || [],
    );
    touched = ancestorsOf(new Set([...written, ...(written.length ? copies.withGetters : [])]));
    return touched.has(entry) ? undefined : entry.copy;
  };

  const made: Node[] = [];
  const result = copyGraph(value, {
    asData: (part) => (edit ? edit.asData(part) : asData(part)),
    keep(part) {
      const node = edit && (edit.nodeOf(part) ?? copies?.find(part)?.node);
      if (node) return readUntouched(node);
      return !draftBehind(part) && isStored(part) && currentOfNode(toNode(part));
    },
    identify: (part) =>
      (draftBehind(part)?.scope === edit && draftBehind(part)?.node) || toNode(part),
    readStored: (node) =>
      readDraft(draftBehind(node) ?? (edit && metDraft(edit, node))) ?? readLatest(node),
    isStored,
    onCopy: (copy) => void made.push(copy),
  });
  made.forEach(freeze);
  return result;
}

/** A shallow copy of what a draft holds now, with no draft made for a plain array's items. */
const readDraft = (draft: Draft | undefined): Node | undefined =>
  draft && shallowCopy(draft.isArray ? (draft.toItems() as never) : draft.proxy);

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
export function current<T>(value: T): T {
  if (!isContainer(value)) return value;
  const draft = draftBehind(value);
  if (!draft && isStored(asData(value))) return currentOfNode(toNode(value)) as T;
  return currentOfValue(value, draft?.scope as Edit | undefined) as T;
}
