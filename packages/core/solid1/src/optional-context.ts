import { createComponent, createContext, useContext } from "solid-js";
import type { JSX } from "solid-js";

export type Children = JSX.Element;

/** A context that is `null` where nothing provides it. */
export function createOptionalContext<T>(): {
  use(): T | null;
  provide(value: T, children: () => Children): Children;
} {
  const context = createContext<T | null>(null);
  return {
    use: () => useContext(context),
    provide: (value, children) =>
      createComponent(context.Provider, {
        value,
        get children() {
          return children();
        },
      }),
  };
}
