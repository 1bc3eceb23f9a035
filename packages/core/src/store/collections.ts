import {
  createHeldWrites,
  createTrigger,
  expose,
  isTracking,
  showsWritesAtOnce,
  watchDeepReads,
} from "#solid";
import type { HeldWrites } from "../values/backing.types.ts";
import { PUT } from "../values/kinds.ts";
import type { Collection, Node } from "../values/kinds.ts";
import type { Store } from "./store.ts";

/** What a reader depends on: one key's value or presence, the size, the keys, or everything. */
type Aspect = "get" | "has" | "size" | "keys" | "all";
type Trigger = ReturnType<typeof createTrigger>;
type Method = (this: unknown, ...args: unknown[]) => unknown;

const notify = (triggers?: Map<unknown, Trigger>, key?: unknown): void => triggers?.get(key)?.[1]();

/**
 * A read-only subclass of Map or Set whose reads are tracked. The latest entries live in the native
 * storage, in the form that readers see, so every method of the engine works, later ones included.
 */
function makeReactive<T extends MapConstructor | SetConstructor>(Native: T): T {
  const native = Native.prototype as unknown as Record<PropertyKey, Method>;
  const { has, get, set = native.add, keys, entries } = native;

  class Reactive extends (Native as unknown as new () => Map<unknown, unknown>) {
    /** Holds a trigger only while it has a reader. */
    #triggers: Partial<Record<Aspect, Map<unknown, Trigger>>> = {};
    readonly #held: HeldWrites | undefined;

    constructor(held?: HeldWrites) {
      super();
      this.#held = held;
    }

    /** Subscribes the running computation, if any, and returns the collection that it must read. */
    #track(aspect: Aspect, only?: [key: unknown]): object {
      if (!isTracking()) return this;
      const key = only?.[0];
      const triggers = (this.#triggers[aspect] ??= new Map<unknown, Trigger>());
      let trigger = triggers.get(key);
      if (!trigger) triggers.set(key, (trigger = createTrigger(() => triggers.delete(key))));
      trigger[0]();
      if (showsWritesAtOnce) return this;
      const earlier = this.#held?.rewind(() => entries!.call(this) as never, only);
      return earlier ? (get ? earlier : new Set(earlier.keys())) : this;
    }

    override get size(): number {
      return Reflect.get(native, "size", this.#track("size")) as never;
    }

    [PUT](givenKey: unknown, givenValue: unknown, remove = false): void {
      const key = expose(givenKey);
      const value = expose(givenValue);
      const had = has!.call(this, key);
      const previous = get?.call(this, key);
      const staysOrStaysOut = had !== remove;
      if (staysOrStaysOut && (!get || Object.is(previous, value))) return;
      const triggers = this.#triggers;
      if (!showsWritesAtOnce) {
        const losesPlace = remove && (triggers.keys?.size || triggers.all?.size);
        this.#held?.record(
          key,
          had ? [previous] : [],
          losesPlace ? () => [...(keys!.call(this) as unknown[])] : undefined,
        );
      }
      (remove ? native.delete : set)!.call(this, key, value);
      if (!staysOrStaysOut) {
        notify(triggers.has, key);
        notify(triggers.size);
        notify(triggers.keys);
      }
      notify(triggers.get, key);
      notify(triggers.all);
    }

    static {
      const methods = this.prototype as unknown as Record<PropertyKey, unknown>;
      for (const name of Reflect.ownKeys(native)) {
        if (name === "size" || name === Symbol.toStringTag) continue;
        const method = native[name]!;
        if (name === "get" || name === "has") {
          methods[name] = function (this: Reactive, givenKey: unknown): unknown {
            const key = expose(givenKey);
            return method.call(this.#track(name, [key]), key);
          };
        } else if (/^(set|add|delete|clear|getOr)/.test(String(name))) {
          methods[name] = (): never => {
            throw new TypeError(
              `This ${Native.name} is read-only. Call ${String(name)}() on its writer or draft.`,
            );
          };
        } else {
          methods[name] = function (this: Reactive, ...args: unknown[]): unknown {
            return method.apply(this.#track(name === "keys" ? name : "all"), args);
          };
        }
      }
      // Libraries that compare, clone or serialise go by the constructor.
      methods.constructor = Native;
      watchDeepReads(methods);
    }
  }
  return Reactive as unknown as T;
}

let ReactiveMap: MapConstructor | undefined;
let ReactiveSet: SetConstructor | undefined;

/** Makes `store` copy Map and Set into reactive ones. */
export function withCollections<T extends Store>(store: T): T {
  store.createCollection = (like: Node) => {
    const Reactive = like.get
      ? (ReactiveMap ??= makeReactive(Map))
      : (ReactiveSet ??= makeReactive(Set));
    return Reflect.construct(Reactive, [createHeldWrites(store.mayBeOptimistic)]) as Collection;
  };
  return store;
}
