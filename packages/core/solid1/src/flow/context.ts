import { children, createContext as createSolidContext, createMemo } from "solid-js";
import type { Context, Owner } from "solid-js";
import { adoptContexts } from "./adopt-contexts.ts";
import type { View } from "./view.ts";

export { useContext } from "solid-js";
export type { Context } from "solid-js";

export const createContext = <T>(defaultValue: T, name?: string): Context<T> =>
  createSolidContext(defaultValue, { name });

/** Renders under a provider of `context`. */
export const provide = <T>(context: Context<T>, value: T, render: () => View): View =>
  context.Provider({
    value,
    get children() {
      return render();
    },
  });

/** Renders under the current owner, but with the contexts of `source`. */
export const withContextsOf = (source: Owner | null, render: () => View): View =>
  createMemo(() => {
    adoptContexts(source);
    return children(render);
  }) as unknown as View;
