import { createTrigger, isTracking } from "#solid";
import type { Home } from "./home.ts";
import { expose, PUT } from "./node.ts";

/** What a reader depends on: one key's value or presence, the list of keys, or everything. */
type Aspect = "get" | "has" | "keys" | "all";
type Trigger = ReturnType<typeof createTrigger>;
type Method = (this: unknown, ...args: unknown[]) => unknown;

const notify = (triggers?: Map<unknown, Trigger>, key?: unknown): void => triggers?.get(key)?.[1]();

/**
 * A read-only subclass of Map or Set whose reads are tracked. The entries live in the native
 * storage, as readers see them, so every method of the engine works, later ones included.
 */
function makeReactive<T extends MapConstructor | SetConstructor>(Native: T): T {
  const native = Native.prototype as unknown as Record<PropertyKey, Method>;
  const { has, get, set = native.add } = native;

  class Reactive extends (Native as unknown as new () => Map<unknown, unknown>) {
    /** Holds a trigger only while it has a reader. */
    #triggers: Partial<Record<Aspect, Map<unknown, Trigger>>> = {};

    #track(aspect: Aspect, key?: unknown): void {
      if (!isTracking()) return;
      const triggers = (this.#triggers[aspect] ??= new Map<unknown, Trigger>());
      let trigger = triggers.get(key);
      if (!trigger) triggers.set(key, (trigger = createTrigger(() => triggers.delete(key))));
      trigger[0]();
    }

    override get size(): number {
      this.#track("keys");
      return super.size;
    }

    [PUT](givenKey: unknown, givenValue: unknown, remove = false): void {
      const key = expose(givenKey);
      const value = expose(givenValue);
      const staysOrStaysOut = has!.call(this, key) !== remove;
      if (staysOrStaysOut && (!get || Object.is(get.call(this, key), value))) return;
      (remove ? native.delete : set)!.call(this, key, value);
      const triggers = this.#triggers;
      if (!staysOrStaysOut) {
        notify(triggers.has, key);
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
          methods[name] = function (this: Reactive, key: unknown): unknown {
            this.#track(name, (key = expose(key)));
            return method.call(this, key);
          };
        } else if (/^(set|add|delete|clear|getOr)/.test(String(name))) {
          methods[name] = (): never => {
            throw new TypeError(
              `This ${Native.name} is read-only. Call ${String(name)}() on its writer or draft.`,
            );
          };
        } else {
          methods[name] = function (this: Reactive, ...args: unknown[]): unknown {
            this.#track(name === "keys" ? name : "all");
            return method.apply(this, args);
          };
        }
      }
      // Libraries that compare, clone or serialise go by the constructor.
      methods.constructor = Native;
    }
  }
  return Reactive as unknown as T;
}

let ReactiveMap: MapConstructor | undefined;
let ReactiveSet: SetConstructor | undefined;

/** `home`, with reactive Map and Set. */
export const withCollections = (home: Home): Home => ({
  ...home,
  createCollection: (source) =>
    source instanceof Map
      ? new (ReactiveMap ??= makeReactive(Map))()
      : new (ReactiveSet ??= makeReactive(Set))(),
});
