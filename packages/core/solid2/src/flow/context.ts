import {
  children,
  createContext as createSolidContext,
  createMemo,
  createRoot,
  getOwner,
  useContext as useSolidContext,
} from "solid-js";
import type { Context, Owner } from "solid-js";
import { adoptContexts } from "./adopt-contexts.ts";
import type { View } from "./view.ts";

export type { Context } from "solid-js";

export const createContext = <T>(defaultValue: T, name?: string): Context<T> =>
  createSolidContext(defaultValue, { name });

/** Solid's own throws where there is no owner. */
export const useContext = <T>(context: Context<T>): T =>
  getOwner() ? useSolidContext(context) : (context.defaultValue as T);

/** Renders under a provider of `context`. */
export function provide<T>(context: Context<T>, value: T, render: () => View): View {
  const provider = context({
    value,
    get children() {
      return render();
    },
  });
  // A provider is lazy. The memo builds it now, and keeps it while nothing else reads it.
  createMemo(provider as unknown as () => View);
  return provider;
}

/** Renders under the current owner, but with the contexts of `source`. */
export const withContextsOf = (source: Owner | null, render: () => View): View =>
  createRoot(() => {
    adoptContexts(source);
    return createMemo(children(render)) as unknown as View;
  });
