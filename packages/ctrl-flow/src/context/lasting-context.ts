import { createContext, isDev, isServer } from "@x/core";
import type { Context } from "@x/core";

/** In the dev build: the contexts that each place has made, and how many in its latest version. */
const places = /* @__PURE__ */ new Map<
  string,
  { version: string; count: number; contexts: WeakRef<Context<unknown>>[] }
>();

/**
 * Makes a context that outlasts a hot update of the module that asks for it.
 *
 * A hot update runs that module again, while its importers keep what it exported before. Solid
 * mends this only where it sees `createContext` in the module's own text. Vite gives each version
 * of a module an address of its own, so the stack tells that a place is running for a second time.
 */
export function createLastingContext<T>(defaultValue: T, name?: string): Context<T> {
  const fresh = createContext(defaultValue, name);
  if (!isDev || isServer) return fresh;

  const version = (new Error().stack?.match(/\w+:\/\/\S+?(?=:\d+:\d+)/g) ?? []).join(" ");
  const key = `${name} ${version.replace(/[?&]t=\d+/g, "")}`;
  const place = places.get(key) ?? { version, count: 0, contexts: [] };
  places.set(key, place);
  if (place.version !== version) Object.assign(place, { version, count: 0 });

  const index = place.count++;
  const context = place.contexts[index]?.deref() ?? fresh;
  place.contexts[index] = new WeakRef(context as Context<unknown>);
  return Object.assign(context as Context<T>, { defaultValue });
}
