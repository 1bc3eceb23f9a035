import { accessorsOf, isDryRun } from "#solid";
import type { Key, Node, NodePlace } from "../values/kinds.ts";
import { hasKey, readKey } from "./slot.ts";
import { Store } from "./store.ts";

/** A store that is written by paths, straight away, and that hands its objects to updaters. */
export class PathStore extends Store {
  override update<T>(body: () => T): T {
    return isDryRun() ? (undefined as T) : super.update(body);
  }

  /** The getter or setter at a key. */
  accessorAt({ node, isCollection }: NodePlace, key: Key): PropertyDescriptor | undefined {
    return isCollection ? undefined : accessorsOf(node)?.get(key);
  }

  /** Like `write`, where the value may be the one that is there already. */
  assignKey(place: NodePlace, key: Key, value: unknown): void {
    // Solid and the collections pass over such a write by themselves, but watchers would hear of it.
    if (this.backing.watchers?.size && Object.is(readKey(place, key), value) && hasKey(place, key))
      return;
    if (key === "length" && Array.isArray(place.node))
      this.setItems(place, 0, [], Array(+(value as number)).length);
    else this.write(place, key, value);
  }

  /** Says that code other than ours, such as `reconcile`, may have written to anything in `node`. */
  suspect(node: Node): void {
    this.backing.watchers?.forEach((watcher) => watcher(node, true));
  }
}
