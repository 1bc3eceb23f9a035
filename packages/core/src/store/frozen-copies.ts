import { accessorsOf, isStored, markOf, peekKey, toNode } from "#solid";
import { freeze, hasSameParts, mapParts } from "../values/frozen.ts";
import { isSame } from "../values/is-same.ts";
import { isContainer, isObject, isPlain, isRecord } from "../values/kinds.ts";
import type { Key, Node } from "../values/kinds.ts";
import { forEachObject, namedKeys, ownAccessor, shallowCopy } from "../values/parts.ts";

/** One place of a node: a key of its parent. */
interface Link {
  parent: Entry;
  key: Key;
  child: Entry;
}

/** The frozen copy of one node, linked to those of its parents and children. */
export interface Entry {
  node: Node;
  copy: Node | undefined;
  /** What must be read again: all of the node, or only these children. */
  stale: true | Set<Link> | undefined;
  parents: Link[];
  children: Link[] | undefined;
  /** The `epoch` in which it was last brought up to date. */
  epoch: number;
  /** An array's keys that are no indices, if it has any. They are slow to find, and no write adds one. */
  named?: Key[];
  /** Whether Solid is known to show the values that were last read. */
  isShown: boolean;
}

const entriesByCopy = /* @__PURE__ */ new WeakMap<object, Entry>();

/** The entry whose latest copy is `value`: the way back from `current` to the store. */
export function entryOfCopy(value: unknown): Entry | undefined {
  const entry = entriesByCopy.get(value as object);
  return entry && entry.copy === value && !entry.stale ? entry : undefined;
}

/** V8 spreads a frozen array ten times faster than it concatenates one, but that would fill holes. */
const thaw = (copy: Node): Node =>
  Array.isArray(copy) && !copy.includes(undefined)
    ? ([...copy] as Node & unknown[])
    : shallowCopy(copy);

/** Adds to `entries` all that hold one of them, at any depth. */
export function ancestorsOf(entries: Set<Entry>): Set<Entry> {
  for (const { parents } of entries) for (const { parent } of parents) entries.add(parent);
  return entries;
}

/** `entry` and all in it, at any depth. */
export function descendantsOf(entry: Entry): Set<Entry> {
  const found = new Set([entry]);
  for (const { children } of found) children?.forEach(({ child }) => found.add(child));
  return found;
}

/** Keeps a frozen copy of each node that was asked for, and makes new ones only where it must. */
export class FrozenCopies {
  readonly #entries = new WeakMap<object, Entry>();
  /** The nodes with getters, whose values may change with no write to them. */
  readonly withGetters = new Set<Entry>();

  /** Raising it makes every entry stale. */
  epoch = 0;

  /** `read` gives a shallow copy of a node's latest values. */
  constructor(
    readonly read: (node: Node) => Node,
    /** Whether a computation follows an entry, which must then stay linked to what is in it. */
    readonly isRead: (entry: Entry) => boolean = () => false,
  ) {}

  find(value: unknown): Entry | undefined {
    return isObject(value)
      ? (this.#entries.get(value) ?? this.#entries.get(toNode(value)))
      : undefined;
  }

  entryOf(value: Node): Entry {
    let entry = this.find(value);
    if (!entry) {
      const node = toNode(value);
      entry = {
        node,
        copy: undefined,
        stale: true,
        parents: [],
        children: undefined,
        epoch: this.epoch,
        isShown: false,
      };
      this.#entries.set(node, entry);
    }
    return entry;
  }

  /** Marks the ways from `entries` to each root as stale, and adds all entries on them to the set. */
  markAncestors(entries: Set<Entry>): Set<Entry> {
    for (const { parents } of ancestorsOf(entries)) {
      for (const link of parents) {
        const stale = (link.parent.stale ??= new Set());
        if (stale !== true) stale.add(link);
      }
    }
    return entries;
  }

  /**
   * Brings the copy of `root` up to date, and returns the entries whose copy it replaced. All copies
   * are made before any is filled, so cycles need no care and no depth overflows the stack.
   */
  refresh(root: Entry): Set<Entry> {
    const changed = new Set<Entry>();
    if (!this.#isStale(root)) return changed;
    /** The stale entries, each with its latest values if those were read again. */
    const visited = new Map<Entry, Node | undefined>([[root, undefined]]);
    const dropped: Link[] = [];
    for (const entry of visited.keys()) {
      let links: Iterable<Link> = entry.stale as Set<Link>;
      if (entry.stale === true || entry.named || !isPlain(entry.copy)) {
        const values = this.#read(entry);
        visited.set(entry, values);
        links = this.#relink(entry, values, dropped);
        if (!this.#hasCopyOf(entry, values)) changed.add(entry);
      } else {
        for (const { key, child } of links) if (child.copy !== entry.copy[key]) changed.add(entry);
      }
      for (const { child } of links)
        if (this.#isStale(child) && !visited.has(child)) visited.set(child, undefined);
    }

    for (const { parents } of changed) {
      for (const { parent } of parents) if (visited.has(parent)) changed.add(parent);
    }
    const replaced = new Set([...changed].filter((entry) => entry.copy));
    for (const entry of changed) entry.copy = visited.get(entry) ?? thaw(entry.copy!);
    for (const entry of changed) {
      this.#fill(entry, !!visited.get(entry));
      entriesByCopy.set(entry.copy!, entry);
    }
    for (const entry of visited.keys()) entry.stale = undefined;
    this.#release(dropped);
    return replaced;
  }

  #isStale(entry: Entry): boolean {
    if (entry.epoch !== this.epoch) entry.stale = true;
    entry.epoch = this.epoch;
    return !!entry.stale;
  }

  #hasCopyOf({ copy, named = [] }: Entry, values: Node): boolean {
    const matches = (part: unknown, old: unknown): boolean =>
      Object.is(this.find(part)?.copy ?? part, old);
    return (
      !!copy &&
      hasSameParts(values, copy, matches) &&
      named.every((key) => matches(values[key], copy[key]))
    );
  }

  #read(entry: Entry): Node {
    const { node, copy } = entry;
    const values = this.read(node);
    entry.isShown = false;
    const named = !copy && Array.isArray(node) && namedKeys(node);
    if (named && named.length) entry.named = named;
    entry.named?.forEach((key) => (values[key] = peekKey(node, key)));
    if (accessorsOf(node)?.size) this.withGetters.add(entry);
    if (copy) this.#reuseGetterValues(node, values, copy);
    return values;
  }

  /** A getter may make a new array each time that it is called. One with the same data keeps its copy. */
  #reuseGetterValues(node: Node, values: Node, copy: Node): void {
    const reuse = (key: Key): void => {
      if (isSame(values[key], copy[key])) values[key] = copy[key];
    };
    accessorsOf(node)?.forEach((_, key) => {
      if (!isStored(values[key])) reuse(key);
    });
    if (!isRecord(values) || markOf(node)) return;
    // The getters of an object that we did not copy are on no list.
    forEachObject(values, (part, key) => {
      if (!this.find(part) && ownAccessor(node, key)) reuse(key);
    });
  }

  /** Links `parent` to the containers among its `values`. The links that it had go to `dropped`. */
  #relink(parent: Entry, values: Node, dropped: Link[]): Link[] {
    for (const link of parent.children ?? []) {
      const { parents } = link.child;
      parents[parents.lastIndexOf(link)] = parents.at(-1)!;
      parents.pop();
      dropped.push(link);
    }
    const links: Link[] = [];
    const isCollection = !isPlain(values);
    const addLink = (part: Node, key: Key): void => {
      // A Map's key that is the caller's own object is found by identity, and is not copied.
      const isKept = isCollection
        ? part === (key as unknown) && !isStored(part)
        : part === parent.copy?.[key];
      const child = !isKept && (this.find(part) ?? (isContainer(part) && this.entryOf(part)));
      if (!child) return;
      const link = { parent, key, child };
      links.push(link);
      if (child.parents.length) child.parents.push(link);
      else child.parents = [link];
    };
    forEachObject(values, addLink);
    parent.named?.forEach((key) => isObject(values[key]) && addLink(values[key], key));
    parent.children = links.length ? links : undefined;
    return links;
  }

  #fill({ copy, children, stale }: Entry, wasRead: boolean): void {
    if (isPlain(copy)) {
      for (const { key, child } of (wasRead ? children : (stale as Set<Link>)) ?? [])
        copy[key] = child.copy;
    } else
      mapParts(
        copy!,
        (part, isKey) => ((!isKey || isStored(part)) && this.find(part)?.copy) || part,
      );
    freeze(copy!);
  }

  /** Unlinks what has left the state. Its children that stayed would keep it, and its copy, alive. */
  #release(dropped: Link[]): void {
    for (const { child } of dropped) {
      if (child.parents.length || this.isRead(child)) continue;
      child.stale = true;
      this.withGetters.delete(child);
      this.#relink(child, {}, dropped);
    }
  }
}
